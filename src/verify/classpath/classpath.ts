import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import { UsageError } from '../../diagnostics/failures.ts';
import { pluginFilesOf } from '../../examples/targets.ts';
import { Cache } from '../../pipeline/cache/cache.ts';
import { artifactOf, isJarOf } from './coordinates.ts';
import { fetchJars, pomOf, type JarRequest } from './maven.ts';

export interface ClasspathSettings {
  /** What relative paths start from. */
  root: string;
  useCache: boolean;
  onFetch: (name: string) => void;
}

/** The files with which a target compiles. */
export interface Jars {
  classpath: string[];
  /** For each compiler plugin, its own classpath. */
  plugins: string[][];
}

/** The jars of mdoc, one compiler, its plugins and the libraries: the user's own, or else Maven's. */
export async function jarsOf(target: JarRequest, settings: ClasspathSettings): Promise<Jars> {
  const own = (
    key: 'classpath' | 'extraClasspath' | 'scalacOptions',
    paths: string | string[] = [],
  ): string[] =>
    [paths]
      .flat()
      .flatMap((entries) => entries.trim().split(delimiter))
      .filter(Boolean)
      .flatMap((entry) => expand(resolve(settings.root, entry), `${target.option}.${key}`));

  const given = own('classpath', target.classpath);
  const extra = own('extraClasspath', target.extraClasspath);
  const pluginFiles = target.scalacOptions.flatMap(pluginFilesOf).map((paths) => own('scalacOptions', paths));
  const needsMaven =
    target.classpath === undefined || target.libraries.length + target.compilerPlugins.length > 0;
  const fetched = needsMaven ? await fetchOnce(target, settings) : [];

  // The project's classes come before a published release of them, but a Scala that they bring must not replace ours.
  const ofScala = fetched.filter((jar) => isJarOf(jar, 'org.scala-lang'));
  const fetchedPlugins = target.compilerPlugins.map((coordinate) => {
    const { group, name } = artifactOf(coordinate, target.scala);
    return fetched.filter((jar) => isJarOf(jar, group, name));
  });
  return {
    classpath: [...new Set([...given, ...ofScala, ...extra, ...fetched])],
    plugins: [...fetchedPlugins, ...pluginFiles],
  };
}

async function fetchOnce(target: JarRequest, { useCache, onFetch }: ClasspathSettings): Promise<string[]> {
  // Named by what is asked for and not by a content folder, so that all sites share it.
  const cache = new Cache<string[]>('classpaths', useCache ? pomOf(target) : undefined);
  const known = cache.get('jars');
  if (known?.length && known.every((jar) => existsSync(jar))) return known;
  onFetch(target.name);
  const jars = await fetchJars(target);
  cache.set('jars', jars);
  cache.save();
  return jars;
}

function expand(entry: string, option: string): string[] {
  const path = basename(entry) === '*' ? dirname(entry) : entry;
  if (!existsSync(path)) {
    throw new UsageError(
      `The option \`${option}\` names ${path}, which does not exist.\n` +
        'Relative paths start at the configuration file. If your build makes it, run that first.',
    );
  }
  if (path === entry) return [entry];
  const jars = readdirSync(path).filter((name) => /\.jar$/i.test(name));
  return jars.sort().map((name) => join(path, name));
}

/** Changes when any jar or class file does, as when the library being documented is built again. */
export function fingerprintOf(classpath: readonly string[]): unknown[] {
  return classpath.map((path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isDirectory()) return [path, stats?.size, stats?.mtimeMs];
    return fingerprintOf(
      readdirSync(path)
        .sort()
        .map((name) => join(path, name)),
    );
  });
}

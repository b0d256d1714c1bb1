import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import { UsageError } from '../../diagnostics/failures.ts';
import type { Scala } from '../../examples/scalas.ts';
import type { CompilerOptions } from '../../options/verify-schema.ts';
import { Cache } from '../../pipeline/cache/cache.ts';
import { fetchJars, pomOf } from './maven.ts';

export interface ClasspathRequest {
  scala: Scala;
  options: CompilerOptions;
  /** What relative paths start from. */
  root: string;
  useCache: boolean;
  onFetch: () => void;
}

/** The jars of mdoc, one compiler and the libraries: the user's own, or else Maven's. */
export async function classpathOf({
  scala,
  options,
  root,
  useCache,
  onFetch,
}: ClasspathRequest): Promise<string[]> {
  if (options.classpath !== undefined) {
    return [options.classpath]
      .flat()
      .flatMap((entries) => entries.trim().split(delimiter))
      .filter(Boolean)
      .flatMap((entry) => expand(resolve(root, entry), scala));
  }
  // Named by what is asked for and not by a content folder, so that all sites share it.
  const cache = new Cache<string[]>('classpaths', useCache ? pomOf(scala, options) : undefined);
  const known = cache.get('jars');
  if (known?.length && known.every((jar) => existsSync(jar))) return known;
  onFetch();
  const jars = await fetchJars(scala, options);
  cache.set('jars', jars);
  cache.save();
  return jars;
}

function expand(entry: string, scala: Scala): string[] {
  const path = basename(entry) === '*' ? dirname(entry) : entry;
  if (!existsSync(path)) {
    throw new UsageError(
      `The option \`verify.${scala.option}.classpath\` names ${path}, which does not exist.`,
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

import { readFile, writeFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { messageOf, UsageError } from '../../diagnostics/failures.ts';
import type { Target } from '../../examples/targets.ts';
import { findOnPath, runProgram } from '../process/run-program.ts';
import { withScratchFolder } from '../process/scratch.ts';
import { artifactOf, compilerArtifacts, type Artifact } from './coordinates.ts';
import { findEvictions } from './eviction.ts';

const plugin = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1';
const writeClasspath = [`${plugin}:build-classpath`, '-Dmdep.outputFile=classpath.txt'];
const writeTree = [`${plugin}:tree`, '-Dverbose', '-DoutputFile=tree.txt'];
const timeLimitMinutes = 15;

/** Versions that replace those that are asked for, by `group:name:type[:classifier]`. */
type Overrides = ReadonlyMap<string, string>;

/** A target, with the repositories that a page names. */
export interface JarRequest extends Target {
  repositories?: string[];
}

/** A project that depends on the compiler, the libraries, the plugins and mdoc. */
export function pomOf(target: JarRequest, overrides: Overrides = new Map()): string {
  const { scala, libraries, compilerPlugins, mdoc, repositories = [] } = target;
  const coordinates = [...libraries, ...compilerPlugins, `org.scalameta::mdoc:${mdoc}`];
  const artifacts = [...compilerArtifacts(scala), ...coordinates.map((each) => artifactOf(each, scala))];
  // Maven applies its own overrides only to indirect dependencies.
  const direct = artifacts.map((each) => dependency(idOf(each), overrides.get(idOf(each)) ?? each.version));
  return `<project>
<modelVersion>4.0.0</modelVersion>
<groupId>tabtour</groupId><artifactId>examples</artifactId><version>0</version>
<repositories>${repositories.map(repository).join('')}</repositories>
<dependencyManagement><dependencies>
${[...overrides].map(([artifact, release]) => dependency(artifact, release)).join('\n')}
</dependencies></dependencyManagement>
<dependencies>
${direct.join('\n')}
</dependencies>
</project>`;
}

function idOf({ group, name }: Artifact): string {
  return `${group}:${name}:jar`;
}

function repository(url: string, index: number): string {
  const escaped = new URL(url).href.replaceAll('&', '&amp;');
  return `<repository><id>page-${index}</id><url>${escaped}</url></repository>`;
}

function dependency(artifact: string, version: string): string {
  const [groupId, artifactId, type, classifier] = artifact.split(':');
  const fields = Object.entries({ groupId, artifactId, version, type, classifier });
  const elements = fields.map(([name, value]) => (value ? `<${name}>${value}</${name}>` : ''));
  return `<dependency>${elements.join('')}</dependency>`;
}

/**
 * Has Maven fetch the jars into its local repository, and returns their paths. It is asked again until each
 * library has the highest version that anything asks for. So the user's mirrors, proxies and logins all apply,
 * which a second resolver would have to imitate.
 */
export function fetchJars(target: JarRequest): Promise<string[]> {
  const hasLibraries = target.libraries.length > 0;
  const ofCompiler = compilerArtifacts(target.scala).map(idOf);
  return withScratchFolder(async (folder) => {
    const read = (name: string): Promise<string> => readFile(join(folder, name), 'utf8');
    const overrides = new Map<string, string>();
    for (;;) {
      await writeFile(join(folder, 'pom.xml'), pomOf(target, overrides));
      await runMaven(hasLibraries ? [...writeTree, ...writeClasspath] : writeClasspath, folder, target);
      const evictions = [...findEvictions(hasLibraries ? await read('tree.txt') : '')].filter(
        ([artifact, release]) => !ofCompiler.includes(artifact) && overrides.get(artifact) !== release,
      );
      if (evictions.length === 0) return (await read('classpath.txt')).trim().split(delimiter);
      for (const [artifact, release] of evictions) overrides.set(artifact, release);
    }
  });
}

async function runMaven(goals: string[], cwd: string, { name, option }: Target): Promise<void> {
  // Looked for first, since on Windows the shell would start, and then fail as Maven itself does.
  const file = findOnPath('mvn');
  if (!file) {
    throw new UsageError(
      `verify needs Maven to fetch ${name} and mdoc, and found no \`mvn\` on PATH.\n` +
        `Install Maven (\`apt install maven\`, \`brew install maven\`), or give the jars in the option \`${option}.classpath\`.`,
    );
  }
  // On Windows mvn is a batch file, which only the shell can start.
  const maven = process.platform === 'win32' ? ['cmd', '/d', '/c', 'mvn'] : [file];
  const command = [...maven, '-B', '-q', ...goals, '-DoutputEncoding=UTF-8'];
  const { status, timedOut, stdout, stderr } = await runProgram(command, {
    cwd,
    seconds: timeLimitMinutes * 60,
  }).catch((cause: unknown) => {
    throw new UsageError(`verify could not start Maven: ${messageOf(cause)}`);
  });
  if (status === 0) return;

  const [said = ''] = stripVTControlCharacters(stdout + stderr).split(/ -> \[Help|\n\[ERROR\] *\r?\n/);
  const reason = timedOut ? `It did not finish in ${timeLimitMinutes} minutes.` : said.trim();
  const advice =
    timedOut || /resolve|transfer|artifact/i.test(said)
      ? `Check the network, and the versions and libraries in the option \`${option}\`.`
      : 'Check that `mvn -version` works, and that its settings.xml is valid.';
  throw new UsageError(`Maven could not fetch the jars for ${name}.\n${reason}\n${advice}`);
}

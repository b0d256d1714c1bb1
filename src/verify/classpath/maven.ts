import { readFile, writeFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { messageOf, UsageError } from '../../diagnostics/failures.ts';
import type { Scala } from '../../examples/scalas.ts';
import type { CompilerOptions } from '../../options/verify-schema.ts';
import { findOnPath, runProgram } from '../process/run-program.ts';
import { withScratchFolder } from '../process/scratch.ts';
import { findEvictions } from './eviction.ts';

const plugin = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1';
const writeClasspath = [`${plugin}:build-classpath`, '-Dmdep.outputFile=classpath.txt'];
const writeTree = [`${plugin}:tree`, '-Dverbose', '-DoutputFile=tree.txt'];
const timeLimitMinutes = 15;

/** Versions that replace those that are asked for, by `group:name:type[:classifier]`. */
type Overrides = ReadonlyMap<string, string>;

/** A project that depends on the compiler, the libraries and mdoc. */
export function pomOf(scala: Scala, options: CompilerOptions, overrides: Overrides = new Map()): string {
  const direct = [
    ...scala.artifacts.map((name) => `org.scala-lang:${name}:${options.version}`),
    ...options.libraries,
    `org.scalameta::mdoc:${options.mdoc}`,
  ].map((coordinate) => {
    const [group, name, asked = ''] = coordinate
      .replace(/::([^:]+)/, `:$1${scala.artifactSuffix}`)
      .split(':');
    const artifact = `${group}:${name}:jar`;
    // Maven applies its own overrides only to indirect dependencies.
    return dependency(artifact, overrides.get(artifact) ?? asked);
  });
  return `<project>
<modelVersion>4.0.0</modelVersion>
<groupId>tabtour</groupId><artifactId>examples</artifactId><version>0</version>
<dependencyManagement><dependencies>
${[...overrides].map(([artifact, release]) => dependency(artifact, release)).join('\n')}
</dependencies></dependencyManagement>
<dependencies>
${direct.join('\n')}
</dependencies>
</project>`;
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
export function fetchJars(scala: Scala, options: CompilerOptions): Promise<string[]> {
  const hasLibraries = options.libraries.length > 0;
  const compilerArtifacts = scala.artifacts.map((name) => `org.scala-lang:${name}:jar`);
  return withScratchFolder(async (folder) => {
    const read = (name: string): Promise<string> => readFile(join(folder, name), 'utf8');
    const overrides = new Map<string, string>();
    for (;;) {
      await writeFile(join(folder, 'pom.xml'), pomOf(scala, options, overrides));
      await runMaven(hasLibraries ? [...writeTree, ...writeClasspath] : writeClasspath, folder, scala);
      const evictions = [...findEvictions(hasLibraries ? await read('tree.txt') : '')].filter(
        ([artifact, release]) => !compilerArtifacts.includes(artifact) && overrides.get(artifact) !== release,
      );
      if (evictions.length === 0) return (await read('classpath.txt')).trim().split(delimiter);
      for (const [artifact, release] of evictions) overrides.set(artifact, release);
    }
  });
}

async function runMaven(goals: string[], cwd: string, { label, option }: Scala): Promise<void> {
  // Looked for first, since on Windows the shell would start, and then fail as Maven itself does.
  const file = findOnPath('mvn');
  if (!file) {
    throw new UsageError(
      `verify needs Maven to fetch ${label} and mdoc, and found no \`mvn\` on PATH.\n` +
        `Install Maven (\`apt install maven\`, \`brew install maven\`), or give the jars in the option \`verify.${option}.classpath\`.`,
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
      ? `Check the network, and the versions and libraries in the option \`verify.${option}\`.`
      : 'Check that `mvn -version` works, and that its settings.xml is valid.';
  throw new UsageError(`Maven could not fetch the jars for ${label}.\n${reason}\n${advice}`);
}

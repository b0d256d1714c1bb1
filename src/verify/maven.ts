import { spawn } from 'node:child_process';
import { readFile, writeFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { UsageError } from '../diagnostics/failures.ts';
import type { CompilerOptions } from '../options/verify-schema.ts';
import { withScratchFolder } from './scratch.ts';
import type { Version } from './versions.ts';

const goal = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath';
const timeLimitMinutes = 15;

/** A project that depends on the compiler, the libraries and mdoc. */
export function pomOf(version: Version, options: CompilerOptions): string {
  // Of two versions of an artifact Maven takes the one named first, so mdoc's own Scala comes last.
  const coordinates = [
    ...version.artifacts.map((name) => `org.scala-lang:${name}:${options.version}`),
    ...options.libraries,
    `org.scalameta::mdoc:${options.mdoc}`,
  ];
  const dependencies = coordinates.map((coordinate) => {
    const [group, name, release] = coordinate.replace(/::([^:]+)/, `:$1${version.artifactSuffix}`).split(':');
    return `<dependency><groupId>${group}</groupId><artifactId>${name}</artifactId><version>${release}</version></dependency>`;
  });
  return `<project>
<modelVersion>4.0.0</modelVersion>
<groupId>tabtour</groupId><artifactId>examples</artifactId><version>0</version>
<dependencies>
${dependencies.join('\n')}
</dependencies>
</project>`;
}

/** Has Maven fetch a project's jars into its local repository, and returns their paths. */
export function fetchJars(pom: string, version: Version): Promise<string[]> {
  return withScratchFolder(async (folder) => {
    await writeFile(join(folder, 'pom.xml'), pom);
    await runMaven(folder, version);
    return (await readFile(join(folder, 'classpath.txt'), 'utf8')).trim().split(delimiter);
  });
}

async function runMaven(folder: string, version: Version): Promise<void> {
  const command = ['-B', '-q', goal, '-Dmdep.outputFile=classpath.txt', '-DoutputEncoding=UTF-8'];
  // On Windows mvn is a batch file, which only the shell can start.
  const [program, ...rest] = process.platform === 'win32' ? ['cmd', '/c', 'mvn'] : ['mvn'];
  const child = spawn(program, [...rest, ...command], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const stop = (): boolean => child.kill();
  const timer = setTimeout(stop, timeLimitMinutes * 60_000);
  process.once('exit', stop);
  let log = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => (log += text));
  }
  const ending = await new Promise<number | null | 'missing'>((resolve) => {
    child.on('error', () => resolve('missing')).on('close', resolve);
  });
  clearTimeout(timer);
  process.off('exit', stop);
  if (ending === 0) return;

  const option = `verify.${version.option}`;
  if (ending === 'missing') {
    throw new UsageError(
      `verify needs Maven to fetch ${version.label} and mdoc, and found no \`mvn\` on PATH.\n` +
        `Install Maven (\`apt install maven\`, \`brew install maven\`), or give the jars in the option \`${option}.classpath\`.`,
    );
  }
  const reason = child.killed
    ? `It did not finish in ${timeLimitMinutes} minutes.`
    : stripVTControlCharacters(log)
        .split(/ -> \[Help|\n\[ERROR\] *\n/)[0]
        ?.trim();
  throw new UsageError(
    `Maven could not fetch the jars for ${version.label}.\n${reason}\nCheck the network, and the versions and libraries in the option \`${option}\`.`,
  );
}

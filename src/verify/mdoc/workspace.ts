import { cpSync, mkdirSync, mkdtempSync, readdirSync } from 'node:fs';
import { basename, delimiter, join, relative } from 'node:path';
import { UsageError } from '../../diagnostics/failures.ts';
import type { Target } from '../../examples/targets.ts';
import { codeFolder } from '../../package-files.ts';
import { runProgram } from '../process/run-program.ts';
import type { Launch } from './launch.ts';

const driverFolder = join(codeFolder, 'verify/mdoc/driver');
const compileSeconds = 300;

/** A run is too short for the optimising JIT compiler to pay for itself. */
export const quickStartFlags = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];

export function driverFiles(): string[] {
  return readdirSync(driverFolder).map((name) => join(driverFolder, name));
}

/** Where one target's JVMs keep their files. */
export interface Workspace {
  java: string;
  /** The driver's classes. */
  driver: string;
  /** The examples' temporary folder. */
  temporary: string;
  /** The examples' working folder. */
  cwd: string;
}

/** Compiles the driver against the target's own mdoc, inside `scratch`. */
export async function prepareWorkspace(
  scratch: string,
  { java, folder, target, launch }: { java: string; folder?: string; target: Target; launch: Launch },
): Promise<Workspace> {
  const [driver, temporary] = [join(scratch, 'driver'), join(scratch, 'examples')];
  for (const each of [driver, temporary]) mkdirSync(each);
  const javac = [
    java,
    ...quickStartFlags,
    '-m',
    'jdk.compiler/com.sun.tools.javac.Main',
    '-proc:none',
    '-implicit:none',
  ];
  const command = [...javac, '-d', driver, '-cp', launch.classpath.join(delimiter), ...driverFiles()];
  const { status, stderr } = await runProgram(command, { cwd: scratch, seconds: compileSeconds });
  if (status !== 0) {
    const reason = /error: (.*)/.exec(stderr)?.[1] ?? stderr.trim();
    throw new UsageError(
      `${target.name}'s classpath holds no mdoc that tabtour can drive (${reason}).\n` +
        `Check \`mdoc\` and \`classpath\` in the option \`${target.option}\`. To add to Maven's jars, use \`extraClasspath\`.`,
    );
  }
  return { java, driver, temporary, cwd: folder ?? temporary };
}

/** The options that load a launch's plugins. mdoc splits options at spaces, so a file with one in its path is copied. */
export function pluginOptions({ plugins }: Launch, { driver, cwd }: Workspace): string[] {
  function withoutSpaces(file: string): string {
    if (!/\s/.test(file)) return file;
    const copy = join(mkdtempSync(join(driver, 'plugin-')), basename(file).replace(/\s/g, '-'));
    cpSync(file, copy, { recursive: true });
    return relative(cwd, copy);
  }
  return plugins.map((files) => `-Xplugin:${files.map(withoutSpaces).join(delimiter)}`);
}

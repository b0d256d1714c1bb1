import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { statSync } from 'node:fs';
import path from 'node:path';

const onWindows = process.platform === 'win32';

/** What is kept of each output stream, in characters. */
export const outputLimit = 1 << 20;

export interface Machine {
  platform: string;
  env: NodeJS.ProcessEnv;
  isFile: (file: string) => boolean;
}

const thisMachine: Machine = {
  platform: process.platform,
  env: process.env,
  isFile: (file) => {
    try {
      return statSync(file).isFile();
    } catch {
      return false;
    }
  },
};

/** The file that a program's name stands for on PATH. */
export function findOnPath(name: string, { platform, env, isFile } = thisMachine): string | undefined {
  const paths = platform === 'win32' ? path.win32 : path.posix;
  const extensions = platform === 'win32' ? (env.PATHEXT ?? '.COM;.EXE;.BAT;.CMD').split(';') : [''];
  return (env.PATH ?? '')
    .split(paths.delimiter)
    .filter(Boolean)
    .flatMap((folder) =>
      extensions.map((extension) => paths.join(folder.replaceAll('"', ''), name + extension)),
    )
    .find(isFile);
}

/** Characters of each output stream. */
export type OutputLengths = Record<'stdout' | 'stderr', number>;

export interface ProgramResult {
  /** Its exit status, or the signal that ended it. */
  status: number | string;
  timedOut: boolean;
  stdout: string;
  stderr: string;
  /** How much it wrote in all, kept or not. */
  lengths: OutputLengths;
}

export interface ProgramSettings {
  cwd: string;
  env?: NodeJS.ProcessEnv;
  seconds: number;
  /** How much to pass over at the start of its output. */
  skip?: OutputLengths;
}

/**
 * Runs a program with no shell and no input, and leaves none of the processes that it started running.
 * It rejects if the program cannot be started.
 */
export async function runProgram(
  [program = '', ...rest]: readonly string[],
  { seconds, skip, ...options }: ProgramSettings,
): Promise<ProgramResult> {
  // Detached, it leads a process group that can be ended as one. On Windows that would open a console.
  const child = spawn(program, rest, { ...options, stdio: ['ignore', 'pipe', 'pipe'], detached: !onWindows });
  const result: ProgramResult = {
    status: 0,
    timedOut: false,
    stdout: '',
    stderr: '',
    lengths: { stdout: 0, stderr: 0 },
  };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text: string) => {
      const wanted = text.slice(Math.max(0, (skip?.[name] ?? 0) - result.lengths[name]));
      result.lengths[name] += text.length;
      if (result[name].length <= outputLimit) result[name] = cutShort(result[name] + wanted);
    });
  }
  const stop = (): void => killTree(child);
  const timer = setTimeout(() => {
    result.timedOut = true;
    stop();
  }, seconds * 1000);
  process.once('exit', stop);
  try {
    await new Promise((resolve, reject) => {
      child.on('error', reject).on('close', resolve);
      child.on('exit', (status, signal) => {
        clearTimeout(timer);
        result.status = status ?? signal ?? 1;
        stop();
        // A process that has left the group can hold the pipes open for ever.
        setTimeout(resolve, 2000).unref();
      });
    });
    return result;
  } finally {
    clearTimeout(timer);
    process.off('exit', stop);
    child.stdout.destroy();
    child.stderr.destroy();
  }
}

function cutShort(output: string): string {
  return output.length > outputLimit ? `${output.slice(0, outputLimit)}…` : output;
}

function killTree({ pid, exitCode }: ChildProcess): void {
  if (pid === undefined) return;
  if (onWindows) {
    if (exitCode === null) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    return;
  }
  try {
    process.kill(-pid, 'SIGKILL');
  } catch {
    // The group is empty already.
  }
}

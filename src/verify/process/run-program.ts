import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { statSync } from 'node:fs';
import path from 'node:path';

const onWindows = process.platform === 'win32';

/** What is kept of each output stream, in characters. */
const outputLimit = 1 << 20;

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

export interface ProgramResult {
  /** Its exit status, or the signal that ended it. */
  status: number | string;
  timedOut: boolean;
  stdout: string;
  stderr: string;
}

/**
 * Runs a program with no shell and no input, and leaves none of the processes that it started running.
 * It rejects if the program cannot be started.
 */
export async function runProgram(
  [program = '', ...rest]: readonly string[],
  { seconds, ...options }: { cwd: string; env?: NodeJS.ProcessEnv; seconds: number },
): Promise<ProgramResult> {
  // Detached, it leads a process group that can be ended as one. On Windows that would open a console.
  const child = spawn(program, rest, { ...options, stdio: ['ignore', 'pipe', 'pipe'], detached: !onWindows });
  const result: ProgramResult = { status: 0, timedOut: false, stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text: string) => {
      if (result[name].length <= outputLimit) result[name] = cutShort(result[name] + text);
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

import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { delimiter } from 'node:path';
import { createInterface } from 'node:readline';
import { failedWith, outcomeSchema, type Outcome } from '../scripts/outcome.ts';
import type { Launch } from './launch.ts';
import { pluginOptions, quickStartFlags, type Workspace } from './workspace.ts';

export const jvmFlags = [
  // What an example prints must not depend on whose machine runs it.
  '-Dfile.encoding=UTF-8',
  '-Duser.language=en',
  '-Duser.country=US',
  '-Duser.timezone=UTC',
  '-Djava.awt.headless=true',
  '-Xss4m',
  '-Xmx2g',
  ...quickStartFlags,
];

/** The driver keeps the time limit itself; this much later it is taken to be stuck. */
const graceSeconds = 15;

/** One running MdocDriver.java, which takes one script at a time. */
export class Jvm {
  /** False once a script has taken the JVM down with it. */
  usable = true;
  /** The start of what it wrote to standard error. */
  log = '';
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #ended: Promise<unknown>;
  #answer: ((json: string) => void) | undefined;
  #scripts = 0;

  constructor(launch: Launch, workspace: Workspace) {
    const { java, driver, temporary, cwd } = workspace;
    // A process that an example starts may write to the same output.
    const replyMark = randomUUID();
    // The space keeps mdoc from taking the first compiler option for one of its own.
    const options = ` ${[...launch.scalacOptions, ...pluginOptions(launch, workspace)].join(' ')}`;
    const command = [
      ...jvmFlags,
      `-Dtabtour.libraries=${launch.hasLibraries}`,
      `-Djava.io.tmpdir=${temporary}`,
      '-cp',
      [driver, ...launch.classpath].join(delimiter),
      'tabtour.driver.MdocDriver',
      replyMark,
      options,
    ];
    this.#child = spawn(java, command, { cwd });
    this.#ended = new Promise((resolve) => {
      this.#child.on('error', (cause) => resolve((this.log += cause.message)));
      this.#child.on('close', resolve);
      // Such a process can also hold the pipes open after the JVM has gone.
      this.#child.on('exit', () => setTimeout(resolve, 1000).unref());
    });
    this.#child.stdin.on('error', () => (this.usable = false));
    this.#child.stderr.setEncoding('utf8').on('data', (text: string) => {
      if (this.log.length < 10_000) this.log += text;
    });
    createInterface({ input: this.#child.stdout }).on('line', (line) => {
      const json = line.split(replyMark)[1];
      if (json) this.#answer?.(json);
    });
  }

  async run(script: string, seconds: number): Promise<Outcome> {
    // The driver tells this script's threads from those that earlier ones left behind by the file's name.
    const name = `tabtour-page${++this.#scripts}.md`;
    let timer: NodeJS.Timeout | undefined;
    const reply = await new Promise<string | Outcome>((resolve) => {
      this.#answer = resolve;
      timer = setTimeout(() => resolve(failedWith('time-limit')), (seconds + graceSeconds) * 1000);
      void this.#ended.then(() => resolve(failedWith('exit')));
      this.#child.stdin.write(`${seconds} ${name} ${Buffer.from(script).toString('base64')}\n`);
    });
    clearTimeout(timer);
    // The file's name shows in stack traces, and depends on how many pages came before this one.
    const outcome =
      typeof reply === 'string' ? outcomeSchema.parse(JSON.parse(reply.replaceAll(name, 'example'))) : reply;
    if (outcome.messages.some(({ kind }) => ['time-limit', 'exit', 'aborted'].includes(kind)))
      this.usable = false;
    return outcome;
  }

  /** Closing its input lets the driver end the processes that examples started, which a kill would not. */
  async stop(): Promise<void> {
    this.#child.stdin.end();
    const timer = setTimeout(() => this.#child.kill('SIGKILL'), 3000);
    await this.#ended;
    clearTimeout(timer);
    this.#child.stdout.destroy();
    this.#child.stderr.destroy();
  }
}

import { writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { messageOf, UsageError } from '../../diagnostics/failures.ts';
import type { CommandOptions } from '../../options/verify-schema.ts';
import { folderOfOption } from '../process/folders.ts';
import { runProgram, type OutputLengths, type ProgramResult } from '../process/run-program.ts';
import { withoutFolder, withScratchFolder } from '../process/scratch.ts';
import type { Runner } from '../scripts/runner.ts';
import type { Section } from '../scripts/script.ts';
import { exampleName, runFences } from './run-fences.ts';

/** For the languages whose name is not also the extension of their files. */
const extensions = new Map(
  Object.entries({
    elixir: 'exs',
    haskell: 'hs',
    javascript: 'js',
    julia: 'jl',
    kotlin: 'kts',
    perl: 'pl',
    powershell: 'ps1',
    python: 'py',
    ruby: 'rb',
    rust: 'rs',
    typescript: 'ts',
  }),
);

/** Asks programs for the same output on every machine. The option `env` can overrule each. */
const stableEnvironment = { NO_COLOR: '1', FORCE_COLOR: undefined, TZ: 'UTC', PYTHONIOENCODING: 'utf-8' };

export interface CommandSettings {
  /** What relative paths in the options start from. */
  root: string;
  seconds: number;
  /** Where examples run, if not in the folder that holds their file. */
  folder: string | undefined;
}

/** Runs a version's fences with its command. */
export function commandRunner(
  label: string,
  command: CommandOptions,
  { root, seconds, folder }: CommandSettings,
): Runner {
  const option = `verify.commands['${label}']`;
  const parent = folderOfOption(`${option}.folder`, command.folder, root);

  // Examples run in a folder of their own, from which these paths would lead nowhere.
  const rooted = (word: string): string =>
    word.replace(
      /^(--?[\w-]+=)?(\.\.?[\\/].*)/,
      (_, flag: string = '', path: string) => flag + resolve(root, path),
    );
  const hasPlaceForFile = command.run.some((word) => word.includes('{file}'));
  const words = [...command.run.map(rooted), ...(hasPlaceForFile ? [] : ['{file}'])];
  const ownEnvironment = Object.entries(command.env).map(([name, value]) => [name, rooted(value)] as const);
  const env = { ...process.env, ...stableEnvironment, ...Object.fromEntries(ownEnvironment) };

  function execute(code: string, { fence }: Section, skip: OutputLengths): Promise<ProgramResult> {
    const language = fence.language;
    const extension = command.extension ?? extensions.get(language) ?? language.replace(/\W/g, '');
    const file = `${exampleName}.${extension}`;
    return withScratchFolder(async (scratch) => {
      await writeFile(join(scratch, file), code);
      const cwd = folder ?? scratch;
      const filled = words.map((word) => word.replaceAll('{file}', folder ? join(scratch, file) : file));
      const result = await runProgram(filled, { cwd, env, seconds, skip }).catch((cause: unknown) => {
        throw cannotStart(words[0] ?? '', option, cause);
      });
      const portable = (text: string): string => withoutFolder(withoutFolder(text, scratch), cwd);
      return { ...result, stdout: portable(result.stdout), stderr: portable(result.stderr) };
    }, parent);
  }

  return {
    name: command.run.join(' '),
    session: (work) => work((script) => runFences(script, execute)),
  };
}

function cannotStart(program: string, option: string, cause: unknown): UsageError {
  const reason =
    (cause as NodeJS.ErrnoException).code === 'ENOENT' ? 'there is no such program' : messageOf(cause);
  const advice = /\s/.test(program)
    ? `No shell reads the option \`${option}.run\`, so give each argument as a string of its own.`
    : `Install it, or change the option \`${option}.run\`. On Windows it must be an .exe, since no shell starts it.`;
  return new UsageError(`verify could not start \`${program}\`: ${reason}.\n${advice}`);
}

import { z } from 'zod';
import { lineStartsOf, placeAt, warning, type Place } from '../../../diagnostics/diagnostic.ts';
import type { TextFile } from '../../files/decode.ts';
import type { LayoutContext } from '../layout.ts';
import { createServices, type Loaded } from './host.ts';
import { ProjectFiles } from './project-files.ts';
import { runInSandbox } from './sandbox.ts';
import { packageOf, type PackageExport } from './values.ts';

export interface PackageCall extends PackageExport {
  args: unknown[];
}

/** What a generator's JavaScript configuration says. */
export interface Script {
  /**
   * The default export, called if it is a function, and awaited. Nothing, if the script failed. It is plain data
   * with stand-ins (see values.ts). Its functions run in the sandbox, and give nothing if they fail.
   */
  value: unknown;
  /** Every call of a package's export, in order. */
  calls: PackageCall[];
  /** Every package that was imported. */
  packages: string[];
  /** The project's modules that were loaded, the script itself first. */
  sources: TextFile[];
  /** Every path that was read or looked for. */
  files: string[];
}

export interface ScriptSettings {
  /** For a default export that is a function. */
  args?: unknown[];
  /** What the script takes for its working folder. The project's folder, unless given. */
  cwd?: string;
  /** What a failure means for the site. */
  consequence?: string;
}

interface Evaluation {
  script: Omit<Script, 'files'>;
  files: ProjectFiles;
  failure?: { reason: string; place: Place };
}

const resultSchema = z.object({
  value: z.unknown().optional(),
  calls: z.array(z.object({ package: z.string(), export: z.string(), args: z.array(z.unknown()) })),
  packages: z.array(z.string()),
});

const defaultsApply =
  "The generator's defaults apply. Its exclusions are not known, so pages that it leaves out may be published.";

/** The last evaluation of each script, which holds until one of its files changes. */
const evaluations = new Map<string, Evaluation>();

/** Evaluates a script where it can only read the project's files. A failure is one warning. */
export function evaluateScript(
  { files, folder, diagnostics }: LayoutContext,
  file: string,
  { args = [], cwd = folder, consequence = defaultsApply }: ScriptSettings = {},
): Script {
  const key = JSON.stringify([file, args, folder, cwd]);
  const last = evaluations.get(key);
  const evaluation = last?.files.agreesWith(files)
    ? last
    : evaluate(new ProjectFiles(files, folder), cwd, file, args);
  evaluations.set(key, evaluation);
  if (evaluation.failure) {
    const { reason, place } = evaluation.failure;
    diagnostics.push({
      ...place,
      ...warning('generator-config', `this configuration cannot be evaluated: ${reason}`, consequence),
    });
  }
  return { ...evaluation.script, files: evaluation.files.paths };
}

function evaluate(files: ProjectFiles, folder: string, file: string, args: unknown[]): Evaluation {
  const loaded: Loaded = { modules: new Map(), refused: [], syntaxFaults: [] };
  const outcome = files.isOutside(file)
    ? { failure: "it lies outside the project's folder", stack: '' }
    : runInSandbox(file, args, folder, createServices(files, folder, loaded));
  const sources = [...loaded.modules.values()].map(({ file, text }) => ({ file, text }));
  const failed = (reason: string, place = placeAt(file, sources[0]?.text ?? '', 0)): Evaluation => ({
    script: { value: undefined, calls: [], packages: [], sources },
    files,
    failure: { reason, place },
  });

  if ('failure' in outcome) {
    const [refused] = loaded.refused;
    const note = refused ? ` (${refused} lies outside the project's folder, and is not read)` : '';
    const syntaxFault = loaded.syntaxFaults.find(({ message }) => message === outcome.failure);
    return failed(outcome.failure + note, syntaxFault?.place ?? placeInStack(outcome.stack, loaded));
  }
  const { value, calls = [], packages = [] } = resultSchema.safeParse(outcome.value).data ?? {};
  if (typeof value === 'symbol')
    return failed(`all of it comes from '${packageOf(value)?.package}', which is not read`);
  if (typeof value !== 'object' || value === null) return failed('it exports no object');
  return { script: { value, calls, packages, sources }, files };
}

/** The innermost line of the project's own in a stack trace. */
function placeInStack(stack: string, { modules }: Loaded): Place | undefined {
  for (const [, file = '', line] of stack.matchAll(/ \((.+?):(\d+)(?::\d+)?\)$/gm)) {
    const module = modules.get(file);
    if (!module?.sourceLine) continue;
    const start = lineStartsOf(module.text)[module.sourceLine(Number(line)) - 1] ?? 0;
    return placeAt(file, module.text, start + module.text.slice(start).search(/\S|$/));
  }
  return undefined;
}

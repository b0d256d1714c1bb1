import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { versionsOf } from '../examples/configured-versions.ts';
import type { Results } from '../examples/format.ts';
import { targetsOf } from '../examples/targets.ts';
import type { Options } from '../options/schema.ts';
import type { PageTree } from '../pipeline/page-trees.ts';
import { checkLabels } from './check-options.ts';
import { commandRunner } from './commands/runner.ts';
import { mdocRunner } from './mdoc/runner.ts';
import { planOf, type Job, type Plan } from './plan.ts';
import { folderOfOption } from './process/folders.ts';
import { compareWithRecorded, examplesOf, resultsOf, warnOfVarying } from './results/record.ts';
import { runPass, type Check } from './run-pass.ts';
import type { Outcome } from './scripts/outcome.ts';
import type { Runner } from './scripts/runner.ts';
import { nameVersions, summaryOf } from './summary.ts';
import { warnOfUnchecked } from './unchecked.ts';

export interface VerifyRequest {
  pages: readonly PageTree[];
  options: Pick<Options, 'verify' | 'families'>;
  /** What relative paths in the options start from. */
  root: string;
  infer: boolean;
  /** Whether to run each page that passes again, to find output that varies. */
  runTwice: boolean;
  /** Results that the examples must still give. */
  recorded?: Results;
  /** The content folder whose cache is used. Without one, everything is done anew. */
  cacheFor: string | undefined;
  onFetch: (name: string) => void;
  onProgress: (label: string, done: number, total: number) => void;
}

export interface Verified {
  diagnostics: Diagnostic[];
  /** A line for each version. */
  summary: string[];
  /** The pages that have no errors in any version. */
  passed: PageTree[];
  /** Those of these pages. */
  results: Results;
}

/** Runs the pages' examples in each version. A version's tools are needed only if it has any. */
export async function verifyPages(request: VerifyRequest): Promise<Verified> {
  const { options, infer, recorded, cacheFor } = request;
  checkLabels(options);
  const pages = request.pages.filter(({ isVerified }) => isVerified);
  const plans = plansOf(pages, request);
  const checks: Check[] = [];
  // One after the other: Maven's local repository is not safe for two writers.
  for (const plan of plans)
    checks.push({ plan, runner: await runnerOf(plan, request), run: new Set(), diagnostics: [] });

  const jobs = plans.flatMap((plan) => plan.jobs);
  const passing = new Set(request.pages);
  async function pass(number: number, label: string): Promise<Map<Job, Outcome>> {
    const total = jobs.filter(({ script }) => passing.has(script.page)).length;
    let done = 0;
    if (total > 0) request.onProgress(label, done, total);
    const onJobDone = (): void => request.onProgress(label, ++done, total);
    const { timeLimit } = options.verify;
    const outcomes = await runPass(checks, { number, timeLimit, cacheFor, pages: passing, onJobDone });
    for (const job of jobs) if (!outcomes.has(job)) passing.delete(job.script.page);
    return outcomes;
  }

  const first = await pass(1, 'Verifying');
  const second = request.runTwice ? await pass(2, 'Running again') : undefined;
  const examples = checks.flatMap(({ plan, diagnostics }) => {
    const own = plan.jobs.flatMap((job) => {
      const outcome = first.get(job);
      return outcome ? examplesOf(plan.version, job.script, outcome, second?.get(job)) : [];
    });
    diagnostics.push(...warnOfVarying(own), ...(recorded ? compareWithRecorded(own, recorded) : []));
    return own;
  });
  const toRecord = examples.filter(({ script }) => passing.has(script.page));
  return {
    diagnostics: [...warnOfUnchecked(pages, plans), ...nameVersions(checks)],
    summary: checks.map(summaryOf),
    passed: [...passing],
    results: resultsOf(toRecord, infer),
  };
}

function plansOf(pages: readonly PageTree[], { options, infer }: VerifyRequest): Plan[] {
  const plans = versionsOf(options)
    .filter(({ setup }) => setup !== undefined)
    .map((version) => planOf(pages, version, infer));
  // A site in another language is not told about Scala.
  const ofCommands = plans.filter(({ version }) => version.marker === 'verify');
  const hasScala = plans.some(({ version, jobs }) => version.marker === 'mdoc' && jobs.length > 0);
  return ofCommands.length > 0 && !hasScala ? ofCommands : plans;
}

async function runnerOf({ version, jobs }: Plan, request: VerifyRequest): Promise<Runner> {
  const { root, cacheFor, onFetch } = request;
  const { verify } = request.options;
  const settings = {
    root,
    seconds: verify.timeLimit,
    folder: folderOfOption('verify.folder', verify.folder, root),
  };
  const command = version.marker === 'verify' && verify.commands[version.name];
  if (command) return commandRunner(version.name, command, settings);
  const target = targetsOf(verify).find(({ name }) => name === version.name);
  if (!target) throw new Error(`${version.name} has neither a command nor a compiler.`);
  const scripts = jobs.map(({ script }) => script);
  return mdocRunner(target, scripts, { ...settings, useCache: cacheFor !== undefined, onFetch });
}

import { hasErrors, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { UsageError } from '../diagnostics/failures.ts';
import { nearest } from '../diagnostics/nearest.ts';
import { versionsOf } from '../examples/configured-versions.ts';
import type { Results } from '../examples/format.ts';
import { scalas } from '../examples/scalas.ts';
import type { Options } from '../options/schema.ts';
import type { PageTree } from '../pipeline/page-trees.ts';
import { commandRunner } from './commands/runner.ts';
import { mdocRunner } from './mdoc/runner.ts';
import { fencesWithoutCommand, planOf, type Job, type Plan } from './plan.ts';
import { compareWithRecorded, examplesOf, resultsOf, warnOfVarying } from './results/record.ts';
import { runPass, type Check } from './run-pass.ts';
import type { Outcome } from './scripts/outcome.ts';
import type { Runner } from './scripts/runner.ts';
import { nameVersions, summaryOf } from './summary.ts';

export interface VerifyRequest {
  pages: readonly PageTree[];
  options: Pick<Options, 'verify' | 'families'>;
  /** What relative paths in the options start from. */
  root: string;
  infer: boolean;
  /** Whether to run each page again if all pass, to find output that varies. */
  runTwice: boolean;
  /** Results that the examples must still give. */
  recorded?: Results;
  /** The content folder whose cache is used. Without one, everything is done anew. */
  cacheFor: string | undefined;
  onFetch: (label: string) => void;
  onProgress: (label: string, done: number, total: number) => void;
}

export interface Verified {
  diagnostics: Diagnostic[];
  /** A line for each version. */
  summary: string[];
  /** Those of the pages that have no errors. */
  results: Results;
}

/** Runs the pages' examples in each version. A version's tools are needed only if it has any. */
export async function verifyPages(request: VerifyRequest): Promise<Verified> {
  const { pages, options, infer, recorded, cacheFor } = request;
  const plans = plansOf(request);
  const checks: Check[] = [];
  // One after the other: Maven's local repository is not safe for two writers.
  for (const plan of plans)
    checks.push({ plan, runner: await runnerOf(plan, request), run: new Set(), diagnostics: [] });

  const total = plans.reduce((sum, { jobs }) => sum + jobs.length, 0);
  function pass(number: number, label: string): Promise<Map<Job, Outcome>> {
    let done = 0;
    if (total > 0) request.onProgress(label, done, total);
    const onJobDone = (): void => request.onProgress(label, ++done, total);
    return runPass(checks, { number, timeLimit: options.verify.timeLimit, cacheFor, onJobDone });
  }

  const first = await pass(1, 'Verifying');
  const allPassed = !checks.some(({ diagnostics }) => hasErrors(diagnostics));
  const second = request.runTwice && allPassed ? await pass(2, 'Running again') : undefined;
  const examples = checks.flatMap(({ plan, diagnostics }) => {
    const own = plan.jobs.flatMap((job) => {
      const outcome = first.get(job);
      return outcome ? examplesOf(plan.version, job.script, outcome, second?.get(job)) : [];
    });
    diagnostics.push(...warnOfVarying(own), ...(recorded ? compareWithRecorded(own, recorded) : []));
    return own;
  });
  return {
    diagnostics: [...fencesWithoutCommand(pages, plans), ...nameVersions(checks)],
    summary: checks.map(summaryOf),
    results: resultsOf(examples, infer),
  };
}

function plansOf({ pages, options, infer }: VerifyRequest): Plan[] {
  const labels = options.families.flatMap((family) => family.labels);
  const stray = Object.keys(options.verify.commands).find((label) => !labels.includes(label));
  if (stray !== undefined) {
    const guess = nearest(stray, labels);
    throw new UsageError(
      `The option \`verify.commands\` has '${stray}', which is not a label of any family. ` +
        (guess ? `Did you mean '${guess}'?` : 'Add a family with that label to the option `families`.'),
    );
  }
  const plans = versionsOf(options)
    .filter(({ setup }) => setup !== undefined)
    .map((version) => planOf(pages, version, infer));
  // A site in another language is not told about Scala.
  const [ofScala, ofCommands] = [plans.slice(0, scalas.length), plans.slice(scalas.length)];
  return ofCommands.length > 0 && ofScala.every(({ jobs }) => jobs.length === 0) ? ofCommands : plans;
}

async function runnerOf({ version, jobs }: Plan, request: VerifyRequest): Promise<Runner> {
  const { root, cacheFor } = request;
  const { verify } = request.options;
  const command = version.marker === 'verify' && verify.commands[version.label];
  if (command) return commandRunner(version.label, command, root, verify.timeLimit);
  const scala = scalas.find(({ label }) => label === version.label);
  if (!scala) throw new Error(`${version.label} has neither a command nor a compiler.`);
  return mdocRunner(
    {
      scala,
      options: verify[scala.option],
      root,
      useCache: cacheFor !== undefined,
      onFetch: () => request.onFetch(scala.label),
    },
    verify.timeLimit,
    jobs.length > 0,
  );
}

import { hasErrors, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { Cache, keyOf } from '../pipeline/cache/cache.ts';
import type { PageTree } from '../pipeline/page-trees.ts';
import { diagnose } from './diagnose.ts';
import type { Job, Plan } from './plan.ts';
import type { Outcome } from './scripts/outcome.ts';
import type { Runner, RunScript } from './scripts/runner.ts';

/** One version's part of a run, and what it has found so far. */
export interface Check {
  plan: Plan;
  runner: Runner;
  /** The pages of which some outcome did not come from the cache. */
  run: Set<PageTree>;
  diagnostics: Diagnostic[];
}

/** One run of every script in every version. Recording makes two, to see whether they agree. */
export interface Pass {
  number: number;
  timeLimit: number;
  /** The content folder whose cache is used, if any. */
  cacheFor: string | undefined;
  onJobDone: () => void;
}

/** Faults that may come from the clock, the network or chance: a page with one is always run again. */
const flakyCodes = ['throws', 'prints', 'no-crash', 'time-limit', 'exits', 'aborted'].map(
  (name) => `example-${name}`,
);

/** Runs the versions side by side, adds to their diagnostics, and gives the outcomes that have no errors. */
export async function runPass(checks: readonly Check[], pass: Pass): Promise<Map<Job, Outcome>> {
  const passed = new Map<Job, Outcome>();
  let abandoned = false;

  async function runJobs({ plan, runner, run, diagnostics }: Check, runScript: RunScript): Promise<void> {
    const owner =
      pass.cacheFor && runner.fingerprint && keyOf(pass.cacheFor, plan.version.label, pass.number);
    const cache = new Cache<Outcome>('verify', owner);
    const keyFor = ({ script }: Job): string => keyOf(runner.fingerprint, script.text);
    // All are looked up first, since saving drops the entries that have not been asked for.
    const known = new Map(plan.jobs.map((job) => [job, cache.get(keyFor(job))]));
    for (const job of plan.jobs) {
      if (abandoned) return;
      const { script, skipped } = job;
      const outcome = known.get(job) ?? (await runScript(script));
      const faults = diagnose(script, outcome, { timeLimit: pass.timeLimit, skipped });
      const isNew = !known.get(job);
      if (isNew) run.add(script.page);
      if (isNew && !faults.some(({ code }) => flakyCodes.includes(code))) {
        cache.set(keyFor(job), outcome);
        cache.save();
      }
      if (!hasErrors(faults)) passed.set(job, outcome);
      diagnostics.push(...faults);
      pass.onJobDone();
    }
  }

  const running = checks.map((check) => check.runner.session((runScript) => runJobs(check, runScript)));
  try {
    await Promise.all(running);
  } finally {
    abandoned = true;
    await Promise.allSettled(running);
  }
  return passed;
}

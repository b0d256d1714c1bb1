import { availableParallelism } from 'node:os';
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
  /** The pages to run. */
  pages: ReadonlySet<PageTree>;
  onJobDone: () => void;
}

/** Faults that may come from the clock, the network or chance: a page with one is always run again. */
const flakyCodes = ['throws', 'prints', 'no-crash', 'time-limit', 'exits', 'aborted', 'directive'].map(
  (name) => `example-${name}`,
);

/** Each may have a JVM with a heap of 2 GB. */
const mostAtOnce = Math.min(4, Math.max(2, availableParallelism()));

/** Runs the versions side by side, adds to their diagnostics, and gives the outcomes that have no errors. */
export async function runPass(checks: readonly Check[], pass: Pass): Promise<Map<Job, Outcome>> {
  const passed = new Map<Job, Outcome>();
  let abandoned = false;

  async function runJobs(check: Check, runScript: RunScript): Promise<void> {
    const { plan, runner, run, diagnostics } = check;
    const wanted = plan.jobs.filter(({ script }) => pass.pages.has(script.page));
    for (const [page, jobs] of Map.groupBy(wanted, ({ script }) => script.page)) {
      // Saving drops the entries that were not asked for, so each page has a file that a run of others leaves alone.
      const owner =
        pass.cacheFor && runner.keyOf && keyOf(pass.cacheFor, page.path, plan.version.name, pass.number);
      const cache = new Cache<Outcome>('verify', owner);
      for (const job of jobs) {
        if (abandoned) return;
        const { script, skipped } = job;
        const key = runner.keyOf?.(script);
        const known = key === undefined ? undefined : cache.get(key);
        const outcome = known ?? (await runScript(script));
        const faults = diagnose(script, outcome, { timeLimit: pass.timeLimit, skipped });
        if (!known) run.add(page);
        if (key && !known && !faults.some(({ code }) => flakyCodes.includes(code))) cache.set(key, outcome);
        if (!hasErrors(faults)) passed.set(job, outcome);
        diagnostics.push(...faults);
        pass.onJobDone();
      }
      cache.save();
    }
  }

  const waiting = [...checks];
  async function takeTurns(): Promise<void> {
    for (let check = waiting.shift(); check && !abandoned; check = waiting.shift())
      await check.runner.session(runJobs.bind(undefined, check));
  }

  const running = Array.from({ length: mostAtOnce }, takeTurns);
  try {
    await Promise.all(running);
  } finally {
    abandoned = true;
    await Promise.allSettled(running);
  }
  return passed;
}

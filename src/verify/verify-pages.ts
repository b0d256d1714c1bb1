import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { PageTree } from '../pipeline/page-trees.ts';
import { classpathOf, fingerprintOf } from './classpath.ts';
import { faultsOf } from './faults.ts';
import { findJava } from './java.ts';
import { driverFile, jvmFlags } from './jvm.ts';
import { withMdoc } from './mdoc.ts';
import type { VerifyOptions } from '../options/verify-schema.ts';
import { outcomeSchema } from './outcome.ts';
import { planOf, type Plan } from './plan.ts';
import { createStore, digest } from './store.ts';
import { nameVersions, type VersionResult } from './summary.ts';
import { versions, type Version } from './versions.ts';

export interface VerifyRequest {
  pages: readonly PageTree[];
  options: VerifyOptions;
  /** What relative paths in the options start from. */
  root: string;
  infer: boolean;
  /** Where classpaths and outcomes are kept between runs, if anywhere. */
  cacheFolder: string | undefined;
  onFetch: (version: Version) => void;
  onProgress: (done: number, total: number) => void;
}

/** Faults that may come from the clock, the network or chance: a page with one is always run again. */
const chancyFaults = ['throws', 'prints', 'no-crash', 'time-limit', 'exits', 'aborted'].map(
  (name) => `example-${name}`,
);

/** Compiles and runs the pages' examples in each version. Java is needed only if there are any. */
export async function verifyPages(
  request: VerifyRequest,
): Promise<{ diagnostics: Diagnostic[]; results: VersionResult[] }> {
  const { options, root, cacheFolder } = request;
  const plans = versions.map((version) => planOf(request.pages, version, request.infer));
  const results = plans.map((plan): VersionResult => ({ plan, cached: new Set(), faults: [] }));
  const total = plans.reduce((sum, { jobs }) => sum + jobs.length, 0);
  if (total === 0) return { diagnostics: [], results };

  const java = findJava();
  const driver = await readFile(driverFile, 'utf8');
  const jars = createStore(cacheFolder && join(cacheFolder, 'classpaths'), z.array(z.string()));
  const outcomes = createStore(cacheFolder && join(cacheFolder, 'outcomes'), outcomeSchema);

  // One after the other: Maven's local repository is not safe for two writers.
  const classpaths = new Map<Plan, string[]>();
  for (const plan of plans.filter(({ jobs }) => jobs.length > 0)) {
    const { version } = plan;
    const onFetch = (): void => request.onFetch(version);
    classpaths.set(
      plan,
      await classpathOf({ version, options: options[version.option], root, store: jars, onFetch }),
    );
  }

  let done = 0;
  let abandoned = false;
  async function check(result: VersionResult): Promise<void> {
    const { version, jobs } = result.plan;
    const classpath = classpaths.get(result.plan) ?? [];
    const compiler = options[version.option];
    const setup = digest([driver, jvmFlags, java.release, compiler, fingerprintOf(classpath)]);
    const launch = {
      java: java.command,
      classpath,
      scalacOptions: compiler.scalacOptions,
      hasLibraries: compiler.libraries.length > 0 || compiler.classpath !== undefined,
    };
    await withMdoc(version, launch, async (run) => {
      for (const job of jobs) {
        if (abandoned) return;
        const { script, skipped } = job;
        const known = await outcomes.get([setup, script.text]);
        const outcome = known ?? (await run(script.text, options.timeLimit));
        const faults = faultsOf(script, outcome, { timeLimit: options.timeLimit, skipped });
        if (known) result.cached.add(job);
        else if (!faults.some(({ code }) => chancyFaults.includes(code))) {
          await outcomes.set([setup, script.text], outcome);
        }
        result.faults.push(...faults);
        request.onProgress(++done, total);
      }
    });
  }

  request.onProgress(0, total);
  const checks = results.map(check);
  try {
    await Promise.all(checks);
  } finally {
    abandoned = true;
    await Promise.allSettled(checks);
  }
  return { diagnostics: nameVersions(results), results };
}

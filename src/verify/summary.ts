import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { counted } from '../diagnostics/format.ts';
import type { VerifyOptions } from '../options/verify-schema.ts';
import type { Job, Plan } from './plan.ts';

export interface VersionResult {
  plan: Plan;
  /** The jobs whose outcome came from the cache. */
  cached: Set<Job>;
  faults: Diagnostic[];
}

/** Every version's faults, each led by the version's name. One that both have is told once. */
export function nameVersions(results: readonly VersionResult[]): Diagnostic[] {
  const distinct = new Map<string, { fault: Diagnostic; labels: Set<string> }>();
  for (const { plan, faults } of results) {
    for (const fault of faults) {
      const key = JSON.stringify([fault.file, fault.line, fault.column, fault.message]);
      const entry = distinct.get(key) ?? { fault, labels: new Set() };
      distinct.set(key, entry);
      entry.labels.add(plan.version.label);
    }
  }
  return [...distinct.values()].map(({ fault, labels }) => ({
    ...fault,
    message: `${[...labels].join(' and ')}: ${fault.message}`,
  }));
}

/** One version's line of the summary. */
export function summaryOf({ plan, cached }: VersionResult, options: VerifyOptions): string {
  const { version, checked, inferred, skipped, jobs } = plan;
  const compiler = options[version.option];
  const pages = new Set(jobs.map(({ script }) => script.page));
  const run = new Set(jobs.filter((job) => !cached.has(job)).map(({ script }) => script.page));
  return (
    `${version.label} (${compiler.classpath ? 'own classpath' : compiler.version}): ` +
    `${counted(checked, 'fence')} checked${inferred > 0 ? ` (${inferred} inferred)` : ''}, ${skipped} skipped; ` +
    `${counted(pages.size, 'page')}, ${pages.size - run.size} cached`
  );
}

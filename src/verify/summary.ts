import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { counted } from '../diagnostics/format.ts';
import type { Check } from './run-pass.ts';

/** Every version's diagnostics, each led by the version's name. One that several have is told once. */
export function nameVersions(checks: readonly Check[]): Diagnostic[] {
  const distinct = new Map<string, { diagnostic: Diagnostic; labels: Set<string> }>();
  for (const { plan, diagnostics } of checks) {
    for (const diagnostic of diagnostics) {
      const key = JSON.stringify([diagnostic.file, diagnostic.line, diagnostic.column, diagnostic.message]);
      const entry = distinct.get(key) ?? { diagnostic, labels: new Set() };
      distinct.set(key, entry);
      entry.labels.add(plan.version.name);
    }
  }
  return [...distinct.values()].map(({ diagnostic, labels }) => ({
    ...diagnostic,
    message: `${[...labels].join(' and ')}: ${diagnostic.message}`,
  }));
}

/** One version's line of the summary. */
export function summaryOf({ plan, runner, run }: Check): string {
  const { version, checked, inferred, skipped, jobs } = plan;
  const pages = new Set(jobs.map(({ script }) => script.page));
  return (
    `${version.name}${version.name.endsWith(runner.name) ? '' : ` (${runner.name})`}: ` +
    `${counted(checked, 'fence')} checked${inferred > 0 ? ` (${inferred} inferred)` : ''}, ${skipped} skipped; ` +
    `${counted(pages.size, 'page')}${runner.keyOf ? `, ${pages.size - run.size} cached` : ''}`
  );
}

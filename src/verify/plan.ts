import type { Fence } from '../examples/fences.ts';
import { readingsOf } from '../examples/readings.ts';
import { readsPage, type Version } from '../examples/versions.ts';
import type { PageTree } from '../pipeline/page-trees.ts';
import { fencesOf } from '../plugins/results/find-fences.ts';
import { directivesKey, scriptOf, type Script } from './scripts/script.ts';

export interface Job {
  script: Script;
  /** The page's unmarked fences in this version. */
  skipped: Fence[];
}

/** What has to be run for one version, and how many of its readers' fences that covers. */
export interface Plan {
  version: Version;
  jobs: Job[];
  checked: number;
  /** How many of the checked fences have their counterpart's marker. */
  inferred: number;
  skipped: number;
}

export function planOf(pages: readonly PageTree[], version: Version, infer: boolean): Plan {
  const seen = pages
    .filter(({ only }) => readsPage(version, only))
    .map((page) => ({ page, fences: fencesOf(page.tree, version, infer) }));
  const checked = seen.flatMap(({ fences }) => fences).filter(({ marker }) => marker);
  const languages = new Set(version.languages ?? checked.map(({ language }) => language));
  const plan: Plan = {
    version,
    jobs: [],
    checked: checked.length,
    inferred: checked.filter(({ inferred }) => inferred).length,
    skipped: 0,
  };
  for (const { page, fences } of seen) {
    const skipped = fences.filter(({ marker, language }) => !marker && languages.has(language));
    const readings = readingsOf(fences.filter(({ marker }) => marker));
    plan.jobs.push(...readings.map((reading) => ({ script: scriptOf(page, reading), skipped })));
    plan.skipped += skipped.length;
  }
  // Pages with the same directives can share a JVM.
  plan.jobs.sort((a, b) =>
    directivesKey(a.script.directives).localeCompare(directivesKey(b.script.directives)),
  );
  return plan;
}

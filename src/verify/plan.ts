import type { PageTree } from '../pipeline/page-trees.ts';
import { fencesOf, type Fence } from './fences.ts';
import { readingsOf } from './readings.ts';
import { scriptOf, type Script } from './script.ts';
import type { Version } from './versions.ts';

export interface Job {
  script: Script;
  /** The page's unmarked fences in this version. */
  skipped: Fence[];
}

/** What one version's compiler has to do, and how many of its readers' fences that covers. */
export interface Plan {
  version: Version;
  jobs: Job[];
  checked: number;
  /** How many of the checked fences have their counterpart's marker. */
  inferred: number;
  skipped: number;
}

export function planOf(pages: readonly PageTree[], version: Version, infer: boolean): Plan {
  const plan: Plan = { version, jobs: [], checked: 0, inferred: 0, skipped: 0 };
  for (const page of pages) {
    const seen = fencesOf(page.tree, infer).filter((fence) => fence.versions.includes(version));
    const marked = seen.filter(({ marker }) => marker);
    const skipped = seen.filter(({ marker }) => !marker);
    plan.jobs.push(...readingsOf(marked).map((fences) => ({ script: scriptOf(page, fences), skipped })));
    plan.checked += marked.length;
    plan.inferred += marked.filter(({ inferred }) => inferred).length;
    plan.skipped += skipped.length;
  }
  return plan;
}

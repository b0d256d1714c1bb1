import { warning, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { markerOf, type Fence } from '../examples/fences.ts';
import { readingsOf } from '../examples/readings.ts';
import type { Version } from '../examples/versions.ts';
import type { PageTree } from '../pipeline/page-trees.ts';
import { pointOf } from '../plugins/report.ts';
import { fencesOf } from '../plugins/results/find-fences.ts';
import { walk } from '../plugins/tree/walk.ts';
import { scriptOf, type Script } from './scripts/script.ts';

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
  const seen = pages.map((page) => ({ page, fences: fencesOf(page.tree, version, infer) }));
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
  return plan;
}

/** A warning for each fence that is marked `verify`, and that no command runs. */
export function fencesWithoutCommand(pages: readonly PageTree[], plans: readonly Plan[]): Diagnostic[] {
  const sections = plans.flatMap(({ jobs }) => jobs.flatMap(({ script }) => script.sections));
  const planned = new Set(sections.map(({ fence }) => fence.node));
  const diagnostic = warning(
    'no-command',
    'this fence is marked `verify`, but no command runs it',
    'Give its version a command in the option `verify.commands`, or remove the marker.',
  );
  const diagnostics: Diagnostic[] = [];
  for (const { tree, locate } of pages) {
    walk(tree, (node) => {
      if (node.type !== 'code' || !markerOf(node, 'verify') || planned.has(node)) return;
      const { line, column } = pointOf(node);
      diagnostics.push({ ...locate(line, column), ...diagnostic });
    });
  }
  return diagnostics;
}

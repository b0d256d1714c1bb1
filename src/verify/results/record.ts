import { isDeepStrictEqual } from 'node:util';
import { error, warning, type Diagnostic, type UnplacedDiagnostic } from '../../diagnostics/diagnostic.ts';
import { counted } from '../../diagnostics/format.ts';
import { formatVersion, type Result, type ResultLine, type Results } from '../../examples/format.ts';
import { hashesOf, recordedFor } from '../../examples/hashes.ts';
import type { Version } from '../../examples/versions.ts';
import type { PageTree } from '../../pipeline/page-trees.ts';
import { nameInResults } from '../../source/recorded-results.ts';
import type { Outcome } from '../scripts/outcome.ts';
import { placeOf, type Script, type Section } from '../scripts/script.ts';
import { changedValuesOf, outputOf } from './output.ts';

/** What one fence gave in one version. */
export interface Example {
  version: Version;
  script: Script;
  section: Section;
  result: Result;
  /** What a second run gave, if that was something else. */
  otherOutput?: ResultLine[];
}

/** The results of a script that ran without errors, once or twice. */
export function examplesOf(version: Version, script: Script, outcome: Outcome, again = outcome): Example[] {
  const hashes = hashesOf(
    version,
    script.sections.map(({ fence }) => fence),
  );
  return script.sections.flatMap((section) => {
    const hash = hashes.get(section.fence);
    if (!hash) return [];
    const example = section.lines.find((line) => line.trim())?.trim() ?? '';
    const output = outputOf(section, outcome);
    const second = outputOf(section, again);
    const otherOutput = isDeepStrictEqual(output, second) ? undefined : second;
    const values = changedValuesOf(section, outcome);
    const isSteady = values.length > 0 && isDeepStrictEqual(values, changedValuesOf(section, again));
    const result = { example, in: version.name, hash, output, changed: isSteady ? values : undefined };
    return [{ version, script, section, result, otherOutput }];
  });
}

function atFence({ script, section }: Example, diagnostic: UnplacedDiagnostic): Diagnostic {
  return { ...placeOf(script, section.opening, 0), ...diagnostic };
}

/** The first line in which two outputs differ, from each. */
function firstDifference(first: ResultLine[] = [], second: ResultLine[] = []): string[] {
  const index = [...first, {}].findIndex((line, at) => !isDeepStrictEqual(line, second[at]));
  const texts = [first[index], second[index]].map((line) => Object.values(line ?? {})[0]);
  const [one = '', other = ''] = texts;
  // Of a long line, the part around the first character that differs.
  const start = Math.max(0, `${one}\n`.split('').findIndex((unit, at) => unit !== other[at]) - 60);
  return texts.map((text) => {
    if (text === undefined) return 'nothing';
    return `\`${start > 0 ? '…' : ''}${text.slice(start, start + 100)}${text.length > start + 100 ? '…' : ''}\``;
  });
}

export function warnOfVarying(examples: readonly Example[]): Diagnostic[] {
  return examples.flatMap((example) => {
    if (!example.otherOutput) return [];
    const [first, second] = firstDifference(example.result.output, example.otherOutput);
    const [marker] = example.section.fence.marker?.split(':') ?? [];
    const diagnostic = warning(
      'result-varies',
      "this example's output varies from run to run, so none is recorded or shown",
      `One run gave ${first}, and the next ${second}. Give it a fixed seed or date, or mark it \`${marker}:silent\`.`,
    );
    return [atFence(example, diagnostic)];
  });
}

/** The file's content: pages by name, and each page's results in the order of its fences. */
export function resultsOf(examples: readonly Example[], infer: boolean): Results {
  const lineOf = ({ section }: Example): number => section.fence.node.position?.start.line ?? 0;
  const byPage = Map.groupBy(examples, ({ script }) => nameInResults(script.page.path));
  const pages = [...byPage.keys()].sort().map((name) => {
    const inOrder = byPage.get(name)?.toSorted((a, b) => lineOf(a) - lineOf(b)) ?? [];
    // Readings of a page are alike up to their first rival tab, and share the results before it.
    const byHash = Map.groupBy(inOrder, ({ result }) => result.hash);
    return [name, [...byHash.values()].flatMap(mergeRuns)] as const;
  });
  return { version: formatVersion, infer: infer || undefined, pages: Object.fromEntries(pages) };
}

function mergeRuns(runs: Example[]): Result[] {
  const varies = runs.some(({ otherOutput }) => otherOutput) || undefined;
  return runs.slice(0, 1).map(({ result: { output, changed, ...names } }) => ({
    ...names,
    varies,
    output: varies || output?.length === 0 ? undefined : output,
    changed: varies ? undefined : changed,
  }));
}

/** An error for each page whose recorded results are not what its examples now give. */
export function compareWithRecorded(examples: readonly Example[], recorded: Results): Diagnostic[] {
  const pages = new Map(Object.entries(recorded.pages));
  const byPage: Map<PageTree, Example[]> = Map.groupBy(examples, ({ script }) => script.page);
  return [...byPage].flatMap(([page, ofPage]) => {
    const results = pages.get(nameInResults(page.path)) ?? [];
    const known = new Map(ofPage.map((example) => [example, recordedOf(example, results)]));
    const differing = ofPage.flatMap((example) => {
      const earlier = known.get(example);
      if (!earlier || earlier.varies) return [];
      // Not every file has `changed`, so it is compared only where it is recorded.
      const linesOf = ({ output = [], changed = [] }: Result): ResultLine[] =>
        earlier.changed ? [...output, ...changed] : output;
      if (isDeepStrictEqual(linesOf(earlier), linesOf(example.result))) return [];
      const [now, before] = firstDifference(linesOf(example.result), linesOf(earlier));
      const message = `this example now gives ${now}, but its recorded result has ${before}`;
      return [
        atFence(example, error('result-changed', message, 'If that is right, run `tabtour verify --write`.')),
      ];
    });
    // One edit outdates every result after it, so only the first is named.
    const [first, ...later] = ofPage.filter((example) => !known.get(example));
    if (!first) return differing;
    const message = 'the result of this example is not recorded, or is out of date';
    const more =
      later.length > 0 ? ` That also records ${counted(later.length, 'later result')} on this page.` : '';
    return [
      ...differing,
      atFence(first, error('result-outdated', message, `Run \`tabtour verify --write\`.${more}`)),
    ];
  });
}

function recordedOf({ version, script, section }: Example, results: readonly Result[]): Result | undefined {
  const reading = script.sections.map(({ fence }) => fence);
  return recordedFor(version, reading, results).get(section.fence);
}

/** New results, with the earlier ones of the pages that `keep` names. */
export function withEarlier(
  results: Results,
  earlier: Results | undefined,
  keep: readonly string[],
): Results {
  const names = new Set(keep.map(nameInResults));
  const kept = Object.entries(earlier?.pages ?? {}).filter(([name]) => names.has(name));
  const pages = [...kept, ...Object.entries(results.pages)].sort(([a], [b]) => (a < b ? -1 : 1));
  return { ...results, pages: Object.fromEntries(pages) };
}

import type { Code, Root } from 'mdast';
import type { Fence } from '../../examples/fences.ts';
import type { PageResults, Result, ResultLine } from '../../examples/format.ts';
import { recordedFor } from '../../examples/hashes.ts';
import { programsOf } from '../../examples/programs.ts';
import { readingsOf } from '../../examples/readings.ts';
import { shownOutput } from '../../examples/shown-output.ts';
import type { Version } from '../../examples/versions.ts';
import { fencesOf } from './find-fences.ts';

/** One way in which readers meet a fence: in one version, after one choice of the other tabs before it. */
export interface Occurrence {
  version: Version;
  fence: Fence;
  /** The labels of those tabs, such as `sbt`. */
  after: string[];
  /** Not set if the fence has none, if it is out of date, or if the version is not run. */
  result: Result | undefined;
  /** What the reader is shown of the result. Not set if that is not known. */
  output: ResultLine[] | undefined;
  /** Not set if the version is not run. */
  program: string | undefined;
}

/** Finds the recorded results and the programs of each marked fence. */
export function occurrencesOf(
  tree: Root,
  { versions, infer, results = [] }: PageResults,
): Map<Code, Occurrence[]> {
  const occurrences = versions.flatMap((version) => {
    const marked = fencesOf(tree, version, infer).filter(({ marker }) => marker);
    return readingsOf(marked).flatMap((reading) => {
      const recorded = recordedFor(version, reading, results);
      const programs = programsOf(version, reading);
      const chosen = new Set<string>();
      return reading.map((fence): Occurrence => {
        for (const label of fence.choices.values()) chosen.add(label);
        const result = recorded.get(fence);
        const output = result && !result.varies ? shownOutput(result, fence) : undefined;
        return { version, fence, after: [...chosen], result, output, program: programs.get(fence) };
      });
    });
  });
  return Map.groupBy(occurrences, ({ fence }) => fence.node);
}

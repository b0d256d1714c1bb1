import type { Code, Root } from 'mdast';
import type { Fence } from '../../examples/fences.ts';
import type { PageResults, Result, ResultLine } from '../../examples/format.ts';
import { hashesOf } from '../../examples/hashes.ts';
import { readingsOf } from '../../examples/readings.ts';
import { versionNamedBy, type Version } from '../../examples/versions.ts';
import type { Family } from '../../options/families.ts';
import { fencesOf } from './find-fences.ts';

/** One way in which readers meet a fence: in one version, after one choice of the other tabs before it. */
export interface Occurrence {
  version: Version;
  fence: Fence;
  /** The labels of those tabs, such as `sbt`. */
  after: string[];
  /** Not set if it is out of date, or if the version is not run. */
  result: Result | undefined;
}

/** An output, and who is shown it. */
export interface Variant {
  /** Not set if every reader of the fence is shown this. */
  only?: { label: string; family: Family | undefined };
  /** The tabs before the fence that lead to this output, if others lead to another. */
  after: string[];
  output: ResultLine[];
  /** The versions in which the fence is known to give something else. */
  differsIn: string[];
}

/** Finds the recorded results of each fence that has any to show. */
export function occurrencesOf(
  tree: Root,
  { versions, infer, results }: PageResults,
): Map<Code, Occurrence[]> {
  const byHash = new Map(results.map((result) => [result.hash, result]));
  const occurrences = versions.flatMap((version) => {
    const marked = fencesOf(tree, version, infer).filter(({ marker }) => marker);
    return readingsOf(marked).flatMap((reading) => {
      const hashes = hashesOf(version, reading);
      const chosen = new Set<string>();
      return reading.flatMap((fence): Occurrence[] => {
        for (const label of fence.choices.values()) chosen.add(label);
        const hash = hashes.get(fence);
        return hash ? [{ version, fence, after: [...chosen], result: byHash.get(hash) }] : [];
      });
    });
  });
  return Map.groupBy(occurrences, ({ fence }) => fence.node);
}

/** What to show for one fence: one variant if all its readers get the same, and otherwise one for each. */
export function variantsOf(occurrences: readonly Occurrence[]): Variant[] {
  const known = occurrences.filter(({ result }) => result && !result.varies);
  const [first] = known;
  if (!first) return [];
  if (known.length === occurrences.length && isUniform(known))
    return [{ after: [], output: first.result?.output ?? [], differsIn: [] }];

  const isShared = occurrences.some(({ version }) => version !== first.version);
  const byVersion = Map.groupBy(known, ({ version }) => version);
  return [...byVersion].flatMap(([version, own]) => {
    const outputs = new Set(own.map(outputKey));
    const others = known.filter((other) => other.version !== version && !outputs.has(outputKey(other)));
    const differsIn = [...new Set(others.map((other) => readersLabel(other.version)))];
    const only = isShared ? { label: readersLabel(version), family: version.family } : undefined;
    const isAlone =
      isUniform(own) && own.length === occurrences.filter((each) => each.version === version).length;
    return (isAlone ? own.slice(0, 1) : own).map(({ after, result }) => ({
      only,
      after: isAlone ? [] : after,
      output: result?.output ?? [],
      differsIn,
    }));
  });
}

function outputKey({ result }: Occurrence): string {
  return JSON.stringify(result?.output ?? []);
}

function isUniform(occurrences: readonly Occurrence[]): boolean {
  return new Set(occurrences.map(outputKey)).size === 1;
}

/** A site's own Scala family may call a version 'Scala 2.13'. */
function readersLabel(version: Version): string {
  return (
    version.family?.labels.find((label) => versionNamedBy(label, version) === version.label) ?? version.label
  );
}

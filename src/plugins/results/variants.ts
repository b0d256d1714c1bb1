import type { ResultLine } from '../../examples/format.ts';
import type { Family } from '../../options/families.ts';
import type { Occurrence } from './look-up.ts';

/** Some of a fence's readers, who are all shown the same. */
export interface Audience {
  /** Not set if they may have chosen any version. */
  only?: { label: string; family: Family | undefined };
  /** What sets them apart from other readers of their version: the tabs before the fence, or the compiler. */
  after: string[];
  occurrences: [Occurrence, ...Occurrence[]];
}

/** An output, and who is shown it. */
export interface Variant extends Audience {
  /** Not set if it is not known. */
  output: ResultLine[] | undefined;
}

/** One variant if all of a fence's readers get the same output, and otherwise one for each. */
export function variantsOf(occurrences: readonly Occurrence[]): Variant[] {
  return audiencesOf(occurrences, ({ output }) => JSON.stringify(output)).map((audience) => ({
    ...audience,
    output: audience.occurrences[0].output,
  }));
}

/** Parts a fence's readers only as far as `keyOf` gives them different things. */
export function audiencesOf(
  occurrences: readonly Occurrence[],
  keyOf: (occurrence: Occurrence) => string | undefined,
): Audience[] {
  const asOne = (
    [first, ...others]: readonly Occurrence[],
    only?: Audience['only'],
  ): Audience[] | undefined =>
    first && others.every((other) => keyOf(other) === keyOf(first))
      ? [{ only, after: [], occurrences: [first, ...others] }]
      : undefined;

  const byLabel = Map.groupBy(occurrences, ({ version }) => version.choice?.label ?? version.name);
  return (
    asOne(occurrences) ??
    [...byLabel].flatMap(([label, own]) => {
      const only = byLabel.size > 1 ? { label, family: own[0]?.version.choice?.family } : undefined;
      return (
        asOne(own, only) ??
        own.map((each): Audience => ({ only, after: marksOf(each, own), occurrences: [each] }))
      );
    })
  );
}

function marksOf({ version, after }: Occurrence, ofSameLabel: readonly Occurrence[]): string[] {
  const hasSeveralTargets = ofSameLabel.some((other) => other.version !== version);
  return hasSeveralTargets ? [version.name, ...after] : after;
}

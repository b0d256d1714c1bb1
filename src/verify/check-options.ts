import { UsageError } from '../diagnostics/failures.ts';
import { nearest } from '../diagnostics/nearest.ts';
import { choiceOf } from '../examples/configured-versions.ts';
import { contradicts, scalaVersionsIn } from '../examples/scala/labels.ts';
import { targetsOf } from '../examples/targets.ts';
import type { Options } from '../options/schema.ts';

/** Refuses a target or a command that no tab could lead to. */
export function checkLabels({ verify, families }: Pick<Options, 'verify' | 'families'>): void {
  const labels = families.flatMap((family) => family.labels);
  function unknown(option: string, label: string): UsageError {
    // 'Scala 3.3' is no misspelling of 'Scala 3'.
    const guess = scalaVersionsIn(label).length > 0 ? undefined : nearest(label, labels);
    return new UsageError(
      `The option \`${option}\` has '${label}', which is not a label of any family. ` +
        (guess ? `Did you mean '${guess}'?` : 'Add a family with that label to the option `families`.'),
    );
  }

  const stray = Object.keys(verify.commands).find((label) => !labels.includes(label));
  if (stray !== undefined) throw unknown('verify.commands', stray);
  for (const target of targetsOf(verify)) {
    const { label, scala, option } = target;
    if (label === undefined) continue;
    if (!choiceOf(target, families)) throw unknown(`${option}.label`, label);
    if (contradicts(label, scala))
      throw new UsageError(`The option \`${option}\` has the label '${label}', but the compiler ${scala}.`);
  }
}

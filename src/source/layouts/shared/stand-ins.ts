import { warning, type Diagnostic } from '../../../diagnostics/diagnostic.ts';
import { isRecord } from '../../front-matter/as-typed.ts';
import type { Script } from '../script/evaluate.ts';
import { placeInSources } from '../script/places.ts';
import { isStandIn, packageOf } from '../script/values.ts';

/**
 * A warning for each of the `keys` that only a package could fill, in whole or in part. `hints` says what to do
 * about a key, where there is more to say than to write its value out.
 */
export function reportStandIns(
  { sources }: Script,
  settings: unknown,
  keys: string[],
  hints: Record<string, string> = {},
): Diagnostic[] {
  if (!isRecord(settings)) return [];
  return keys.flatMap((key) => {
    const source = packageBehind(settings[key]);
    if (source === undefined) return [];
    const part = packageOf(settings[key]) ? `'${key}'` : `a part of '${key}'`;
    const message = `${part} comes from '${source}', which is not read, and so is left out`;
    const hint = hints[key] ?? 'Write the value out in the configuration.';
    return [{ ...placeInSources(sources, key), ...warning('generator-config', message, hint) }];
  });
}

/** The first package that a value, or a value inside it, stands in for. */
function packageBehind(value: unknown): string | undefined {
  if (isStandIn(value)) return packageOf(value)?.package ?? value.description;
  if (typeof value !== 'object' || value === null) return undefined;
  // A package's function that was given settings hands them back, in place of what it would have made of them.
  const wrapper = Array.isArray(value) ? undefined : packageOf(value);
  return wrapper?.package ?? Object.values(value).map(packageBehind).find(Boolean);
}

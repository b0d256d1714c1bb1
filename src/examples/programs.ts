import { hasModifier, type Fence } from './fences.ts';
import { scalaPrograms } from './scala/program.ts';
import type { Version } from './versions.ts';

/** For each fence of one reading, a program that can be run alone. A version that is not run has none. */
export function programsOf(version: Version, reading: readonly Fence[]): Map<Fence, string> {
  if (version.setup === undefined) return new Map();
  return version.marker === 'mdoc'
    ? scalaPrograms(reading, version.preamble ?? [])
    : commandPrograms(reading);
}

/** Nothing is known of a command's language, so a program is all that the command was given. */
function commandPrograms(reading: readonly Fence[]): Map<Fence, string> {
  const programs = new Map<Fence, string>();
  let earlier: string[] = [];
  for (const fence of reading) {
    if (hasModifier(fence, 'reset')) earlier = [];
    programs.set(fence, `${[...earlier, fence.node.value].join('\n')}\n`);
    if (!hasModifier(fence, 'crash', 'fail')) earlier.push(fence.node.value);
  }
  return programs;
}

import type { Code } from 'mdast';
import type { Version } from './versions.ts';

/** A block of code that one version's readers can see. */
export interface Fence {
  node: Code;
  language: string;
  /** `mdoc` or `verify` with any modifiers, such as `mdoc:fail`. A fence without one is skipped. */
  marker: string | undefined;
  /** Whether the marker is its counterpart's. */
  inferred: boolean;
  /** The tab that must be chosen, in each set of tabs around it that is not about the version. */
  choices: ReadonlyMap<string, string>;
}

/** The word after a fence's language that marks it to be run. */
export function markerOf({ meta }: Code, name: Version['marker']): string | undefined {
  // A word in a quoted title is no marker.
  const words = meta?.replace(/"[^"]*"|'[^']*'|\[[^\]]*\]/g, '').split(/\s+/);
  return words?.find((word) => word.split(':')[0] === name);
}

export function hasModifier({ marker }: Pick<Fence, 'marker'>, ...modifiers: string[]): boolean {
  return marker?.split(':').some((word) => modifiers.includes(word)) ?? false;
}

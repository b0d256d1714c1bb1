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

/** The modifiers that each marker takes. `mdoc` also takes `width=N` and `height=N`. */
export const modifiersOf: Record<Version['marker'], readonly string[]> = {
  mdoc: 'compile-only crash fail invisible nest passthrough reset reset-class reset-object silent to-string warn'.split(
    ' ',
  ),
  verify: ['crash', 'fail', 'invisible', 'passthrough', 'reset', 'silent'],
};

/** The first modifier of an `mdoc` marker that is not mdoc's own, such as `js`. */
export function unknownModifierOf(marker: string): string | undefined {
  const [name, ...modifiers] = marker.split(':');
  if (name !== 'mdoc') return undefined;
  return modifiers.find(
    (word) => word && !modifiersOf.mdoc.includes(word) && !/^(?:width|height)=\d{1,9}$/.test(word),
  );
}

/** The number that a modifier such as `height=5` gives. */
export function sizeOf({ marker }: Pick<Fence, 'marker'>, name: 'width' | 'height'): number | undefined {
  const written = marker?.split(':').find((word) => word.startsWith(`${name}=`));
  return written === undefined ? undefined : Number(written.slice(name.length + 1));
}

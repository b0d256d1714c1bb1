import { error, type UnplacedDiagnostic } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import type { Line } from './lines.ts';

interface Marker {
  opens: boolean;
  /** An end marker need not repeat the name. */
  name?: string;
}

const commentStart = String.raw`(?:\/\/+|\/\*+|\{\/\*|<!--|\(\*|\{-|--|;+|%+|'|::|#pragma|#)`;
const commentEnd = String.raw`(?:\*\/\}?|-->|\*\)|-\})`;
/** The comments by which editors fold code, such as `// #region name`. */
const foldingMarker = new RegExp(
  String.raw`^${commentStart} ?#?(end ?)?region(?: +(\w[\w*.-]*?))? *${commentEnd}?$`,
  'i',
);
/** The markers of MkDocs's snippets, in any comment. */
const scissorsMarker = /(?<![;-])-+8<-+[ \t]+\[[ \t]*(start|end)[ \t]*:[ \t]*([\w-]+)[ \t]*\]/i;

function markerOf({ text }: Line): Marker | undefined {
  const folding = foldingMarker.exec(text.trim());
  if (folding) return { opens: !folding[1], name: folding[2] };
  const scissors = text.includes('8<') ? scissorsMarker.exec(text) : null;
  return scissors ? { opens: scissors[1]?.toLowerCase() === 'start', name: scissors[2] } : undefined;
}

export function withoutRegionMarkers(lines: readonly Line[]): Line[] {
  const markers = lines.map(markerOf);
  // Without its `#` or an end, a comment such as `// region eu-west` may mean what it says.
  const hasEnds = markers.some((marker) => marker && !marker.opens);
  return lines.filter(({ text }, index) => !markers[index] || (!hasEnds && !/#region|8</.test(text)));
}

export function withoutScissorsMarkers(lines: readonly Line[]): Line[] {
  return lines.filter(({ text }) => !text.includes('8<') || !scissorsMarker.test(text));
}

/** The lines of each region of a name, without the markers of the regions in them. `path` names the file in messages. */
export function takeRegion(lines: readonly Line[], name: string, path: string): Line[] | UnplacedDiagnostic {
  const markers = lines.map(markerOf);
  const regions: Line[][] = [];
  for (let start = 0; start < lines.length; start++) {
    if (!markers[start]?.opens || markers[start]?.name !== name) continue;
    const end = endOfRegion(markers, start, name);
    if (end === undefined)
      return error(
        'snippet',
        `the region '${name}' in ${path} is never closed`,
        'Add the comment that ends it.',
      );
    regions.push(withoutRegionMarkers(lines.slice(start + 1, end)));
    start = end;
  }
  if (regions.length > 0) return regions.flat();

  const names = markers.flatMap((marker) => (marker?.opens && marker.name ? marker.name : []));
  const guess = nearest(name, names);
  const hint = guess
    ? `Did you mean '${guess}'?`
    : `Put the comments '#region ${name}' and '#endregion' around its lines.`;
  return error('snippet', `there is no region '${name}' in ${path}`, hint);
}

function endOfRegion(markers: (Marker | undefined)[], start: number, name: string): number | undefined {
  let depth = 0;
  for (let end = start + 1; end < markers.length; end++) {
    const marker = markers[end];
    if (!marker) continue;
    if (!marker.opens && (marker.name === name || (marker.name === undefined && depth === 0))) return end;
    depth = Math.max(0, depth + (marker.opens ? 1 : -1));
  }
  return undefined;
}

/** The lines from `first` to `last`, counted from 1. */
export function takeRange(
  lines: readonly Line[],
  first: number,
  last: number,
  path: string,
): Line[] | UnplacedDiagnostic {
  if (first >= 1 && first <= last && last <= lines.length) return lines.slice(first - 1, last);
  const message = `there are no lines ${first} to ${last} in ${path}, which has ${lines.length}`;
  return error('snippet', message, 'Correct the numbers, or name a region instead.');
}

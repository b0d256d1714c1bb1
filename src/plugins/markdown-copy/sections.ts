import { markers } from '../markers.ts';

// A page is written out as Markdown once. Markers set off each version's sections in it, so that every version's
// copy can be cut from that one text.

/** Who a section is for. */
export interface Audience {
  /** The family's `param`. */
  family: string;
  /** The slug of the section's version, and of every version that has a section in its place. */
  version: string;
  offered: string[];
}

const { sectionStart, sectionLabel, sectionBody, sectionEnd } = markers;
const anyMarker = new RegExp(
  `${sectionStart}([^${sectionLabel}]*)${sectionLabel}|${sectionBody}|${sectionEnd}`,
  'g',
);

/** `label` is shown only where other versions' sections are too. */
export function section({ family, version, offered }: Audience, label: string, body: string): string {
  return (
    sectionStart +
    [family, version, ...offered].join(' ') +
    sectionLabel +
    label +
    sectionBody +
    body +
    sectionEnd
  );
}

/** The text as one version's reader sees it. Without a version, it has every section under its label. */
export function selectVersion(text: string, chosen?: Omit<Audience, 'offered'>): string {
  const open: ('labelled' | 'inLabel' | 'chosen' | 'dropped')[] = [];
  let result = '';
  let from = 0;
  for (const { 0: marker, 1: audience, index } of text.matchAll(anyMarker)) {
    if (!open.includes('dropped') && !open.includes('inLabel')) result += text.slice(from, index);
    from = index + marker.length;
    if (audience !== undefined) {
      const [family, version, ...offered] = audience.split(' ');
      if (!chosen || family !== chosen.family || !offered.includes(chosen.version)) open.push('labelled');
      else open.push(version === chosen.version ? 'inLabel' : 'dropped');
    } else if (marker === sectionEnd) open.pop();
    else if (open.at(-1) === 'inLabel') open.splice(-1, 1, 'chosen');
  }
  return result + text.slice(from);
}

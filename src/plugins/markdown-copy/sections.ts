import { joinParts, type MarkdownPart, type MarkdownSection } from '../../client/markdown-parts.ts';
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
  return joinParts(partsOf(text), ({ family }) => (family === chosen?.family ? chosen.version : undefined));
}

/** The text, cut at its markers. */
export function partsOf(text: string): MarkdownPart[] {
  const parts: MarkdownPart[] = [];
  const open: MarkdownSection[] = [];
  let from = 0;
  for (const { 0: marker, 1: audience, index } of text.matchAll(anyMarker)) {
    const before = text.slice(from, index);
    const current = open.at(-1);
    const siblings = current?.body ?? parts;
    from = index + marker.length;
    if (current && marker === sectionBody) current.label = before;
    else if (before) siblings.push(before);

    if (audience !== undefined) {
      const [family = '', version = '', ...offered] = audience.split(' ');
      const opened = { family, version, offered, label: '', body: [] };
      siblings.push(opened);
      open.push(opened);
    } else if (marker === sectionEnd) open.pop();
  }
  return [...parts, text.slice(from)];
}

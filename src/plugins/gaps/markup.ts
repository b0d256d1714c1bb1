import type { Element } from 'hast';
import { h } from 'hastscript';
import { wordSlots } from '../page/slots.ts';
import { embedElement, type Markup } from '../tree/element.ts';

/** A gap in a run of text, one among blocks, or a note above content that has lost the component around it. */
type GapKind = 'inline' | 'block' | 'partial';

const longestName = 60;

/** The mark that stands where something could not be made. Its maker reports it. */
export function gap(name: string, kind: GapKind, id?: string): Markup {
  return embedElement(gapElement(name, kind, id));
}

export function gapElement(name: string, kind: GapKind, id?: string): Element {
  const line = name.replace(/\s+/g, ' ').trim();
  const shown = line.length > longestName ? `${line.slice(0, longestName).toWellFormed()}…` : line;
  return h(kind === 'inline' ? 'span.tt-gap' : 'div.tt-gap', { id, dataGap: '' }, [
    `${wordSlots(kind === 'partial' ? 'partialGap' : 'gap')}: `,
    h('code', shown),
  ]);
}

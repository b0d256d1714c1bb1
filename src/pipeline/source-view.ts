import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import { emptyPage, type RenderedPage } from '../plugins/page/facts.ts';
import { wordSlots } from '../plugins/page/slots.ts';
import type { SourcePage } from '../source/pages/page.ts';

/** Stands in for a released page that cannot be rendered, so that its words still reach the reader. */
export function sourceView({ text, bodyOffset, showsTitle, title }: SourcePage): RenderedPage {
  const source = text.slice(bodyOffset).trim();
  const html = toHtml([
    ...(showsTitle ? [h('h1', title)] : []),
    h('p.tt-notice', { role: 'note', dir: 'auto' }, wordSlots('releaseBroken')),
    h('div.tt-code', { dataWrap: '' }, h('pre', { tabIndex: 0 }, h('code', source))),
  ]);
  return { ...emptyPage(), html, markdown: source, passages: [{ id: '', versions: [], text: source }] };
}

import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import type { Passage } from '../plugins/page/facts.ts';

export interface SearchPage {
  title: string;
  lang: string;
  href: string;
  tour?: string;
  topics: string[];
  passages: Passage[];
}

/**
 * A page as the search index should see it: its words, and none of its controls. Each passage's id tells the
 * search dialog where a hit is shown and under which versions, as `id?param=version&…`.
 */
export function searchDocument(page: SearchPage): string {
  const meta = Object.entries({ title: page.title, href: page.href, tour: page.tour ?? '' });
  return toHtml(
    h('html', { lang: page.lang }, [
      h(
        'head',
        meta.map(([name, content]) =>
          h('meta', {
            dataPagefindMeta: `${name}[content]`,
            content: name === 'title' ? content : encodeURIComponent(content.toWellFormed()),
          }),
        ),
      ),
      h('body', [
        h('h1', page.title),
        ...page.passages.map(({ id, versions, heading, text }, index) =>
          h(
            heading ? 'h3' : 'p',
            { id: `${encodeURIComponent(id.toWellFormed())}?${versions.join('&')}?${index}` },
            text,
          ),
        ),
        h('p', { id: '??' }, page.topics.join(' ')),
      ]),
    ]),
    { characterReferences: { useNamedReferences: true } },
  );
}

import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import type { Passage } from '../../client/passages.ts';
import { catalogOrder } from '../../client/search/catalog.ts';
import { packOutline } from '../../client/search/outline.ts';
import { withOperatorsSpelled } from '../../client/search/terms.ts';
import { joiner, withWordsParted } from '../../client/search/words.ts';
import type { SearchPage } from './page.ts';

/**
 * A page as the search index should see it: its words, and none of its controls. Pagefind searches metadata too,
 * but not ids. So what only the search dialog needs to know travels in the id of the title.
 */
export function searchDocument(
  { title, lang, href, tour, topics, passages }: SearchPage,
  placeInCatalog: number,
): string {
  const all: Passage[] = [
    { id: '', versions: [], heading: true, text: title },
    ...passages,
    { id: '', versions: [], text: topics.join(' ') },
  ];
  const outline = packOutline({ title, href, tour, places: all });
  // Pagefind ends each block with a full stop, and a passage may be part of a sentence. So only headings are blocks.
  const elements = all.flatMap(({ heading, text }, index) => {
    const [id, words] = [String(index), indexedText(text)];
    if (index === 0) return [h('h1', { id: outline }, words), ' '];
    // Pagefind would store the text of an element with an id a second time, for every reader to download.
    return heading ? [h('h3', { id }, words), ' '] : [h('span', { id }), `${words} `];
  });
  const body = h('body', { dataPagefindSort: `${catalogOrder}:${placeInCatalog}` }, elements);
  return toHtml(h('html', { lang: indexedLanguage(lang) }, body), {
    characterReferences: { useNamedReferences: true },
  });
}

function indexedText(text: string): string {
  return withWordsParted(withOperatorsSpelled(text), `${joiner} `);
}

/** Pagefind would part the words of these languages again, with dictionaries that take 0.3 s to load. */
function indexedLanguage(tag: string): string {
  return /^(?:zh|ja|th)\b/i.test(tag) ? `und-${tag}` : tag;
}

import { expect, test } from 'vitest';
import { unpackOutline } from '../../src/client/search/outline.ts';
import { withOperatorsSpelled } from '../../src/client/search/terms.ts';
import { searchDocument } from '../../src/output/search/document.ts';
import { read, render } from '../support/rendered.js';

test('titles and topics stay text in the search index', () => {
  const odd = '"><img src=x onerror=alert(1)>\ud800';
  const page = { title: odd, lang: 'en', href: '/a.html', tour: odd, topics: [odd], passages: [] };
  const document = read(searchDocument(page, 0));
  expect(document.all('img')).toEqual([]);
  expect(document.texts('h1')[0].replace(/ ǂ\w+ǂ/g, '')).toBe(odd);
});

test('text after a folded block belongs to the section again, not to the block or a heading in it', () => {
  const { passages } = render(
    "## Jars\n\n{% altDetails more 'More' %}\n### Lids\nTin.\n{% endaltDetails %}\n\nGlass.",
  );
  expect(passages.map(({ id, section, text }) => [id, section, text])).toEqual([
    ['jars', 'Jars', 'Jars'],
    ['more', 'Jars', 'More'],
    ['lids', 'Lids', 'Lids'],
    ['lids', 'Lids', 'Tin.'],
    ['jars', 'Jars', 'Glass.'],
  ]);
});

test("a page's outline reaches the search dialog whole, though Pagefind reads no character references", () => {
  const odd = 'a "b" & <c>\'s `100%` %41\u00A0é\ud800';
  const version = { slug: odd, label: odd, family: { family: 'jar', versions: odd, default: odd } };
  const places = [
    { id: odd, section: odd, versions: [], heading: true },
    { id: 'tin', section: odd, versions: [version, { ...version, slug: 'tin' }], heading: false },
    { id: 'glass', section: undefined, versions: [version], heading: false },
  ];
  const page = { title: odd, href: '/a.html', tour: odd };
  const passages = places.map((place) => ({ ...place, text: 'Words.' }));
  const [, id] = /<h1 id="([^"]*)"/.exec(searchDocument({ ...page, lang: 'en', topics: [], passages }, 0));
  const outline = unpackOutline(id);
  expect(outline).toMatchObject(page);
  expect(outline.places.slice(1, -1)).toEqual(places);
});

test.each([
  ['Plain words, and a stop.', []],
  ['x::xs  =>\ny (?)', ['x::xs', '=>', '(?)']],
  ['Really? Yes: C++', ['C++']],
])('in %j, the words with operators are %j', (text, words) => {
  const spelled = [...withOperatorsSpelled(text).matchAll(/(\S+)(?: ǂ\w+ǂ)+/g)];
  expect(spelled.map(([, word]) => word)).toEqual(words);
});

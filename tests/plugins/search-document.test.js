import { expect, test } from 'vitest';
import { searchDocument } from '../../src/site/search-document.ts';
import { read, render } from '../support/rendered.js';

test('titles and topics stay text in the search index', () => {
  const odd = '"><img src=x onerror=alert(1)>\ud800';
  const page = { title: odd, lang: 'en', href: '/a.html', tour: odd, topics: [odd], passages: [] };
  const document = read(searchDocument(page));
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

import { expect, test } from 'vitest';
import { readYaml12FrontMatter } from '../../src/source/front-matter/front-matter.ts';
import { contentOf } from '../support/content.js';

test.each([
  ['---\ntitle: A\ntags: [a, b\nnum: 1\n---\n', 3, 7],
  ['---\ntitle: A\nhero: { a: [1], b: 2\n---\n', 3, 7],
  ['---\ntags: [a,\n  [b]\nnum: 1\n---\n', 2, 7],
  ['---\ntitle: A\n\nSome text.\n\n---\n\nMore.', 1, 1],
  ['---\ntitle: A\n# Heading\nSome text.\n\n---\n', 1, 1],
  ['---\ntags: [a]\ntitle A\nnum: 1\n---\n', 3, 1],
])('a fault in front matter is blamed where it is mended: %j', (text, line, column) => {
  expect(readYaml12FrontMatter({ file: 'a.md', text }).diagnostics).toMatchObject([{ line, column }]);
});

test.each([
  ['guide/improting.md#top', "Did you mean 'guide/importing.md'?"],
  ['/tour/guide/improting.html', "Did you mean '/tour/guide/importing.html'?"],
  ['guide/Notes.pdf', "Did you mean 'guide/notes.pdf'?"],
  ['b.md', "Correct the path, which starts from this page's folder."],
])('a mistyped link to %s is given the name that is near', async (link, hint) => {
  const { checked } = await contentOf({
    'a.md': `# A\n\n[a](${link})`,
    'guide/importing.md': '# B',
    'guide/notes.pdf': '',
  });
  expect(checked).toMatchObject([{ code: 'broken-link', hint }]);
});

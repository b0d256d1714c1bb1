import { expect, test } from 'vitest';
import { catalogOf } from '../../src/output/search/catalog.ts';
import { contentOf } from '../support/content.js';
import { page } from '../support/markdown.js';

const titled = (title, more) => page({ title, ...more }, 'Words.');

test('a page’s boost is its own, its original’s, or that of the last pattern that fits', async () => {
  const { content, site, diagnostics } = await contentOf(
    {
      'plain.md': titled('Plain'),
      'notes/a.md': titled('Note'),
      'notes/best.md': titled('Best'),
      'notes/own.md': titled('Own', { search: { boost: 4 } }),
      'fr/notes/a.md': titled('Remarque'),
      'fr/notes/own.md': titled('Propre'),
    },
    { search: { boost: { notes: 0.5, '**/best.md': 2 } } },
  );
  const { pages } = await catalogOf(content, site.entries);
  expect(Object.fromEntries(pages.map(({ title, boost }) => [title, boost]))).toEqual({
    Plain: undefined,
    Note: 0.5,
    Best: 2,
    Own: 4,
    Remarque: 0.5,
    Propre: 4,
  });
  expect(diagnostics).toEqual([]);
});

test.each(['high', 0, -1, [2]])('a boost of %j is reported at its key', async (boost) => {
  const { diagnostics } = await contentOf({ 'a.md': titled('A', { search: { boost } }) });
  expect(diagnostics.map(({ brief }) => brief)).toEqual(['a.md:3:1 warning front-matter']);
});

test('a pattern that matches no page is reported, and a factor of 0 is refused', async () => {
  const files = { 'a.md': titled('A') };
  const { diagnostics } = await contentOf(files, { search: { boost: { nots: 2 } } });
  expect(diagnostics.map(({ message }) => message)).toEqual([
    expect.stringContaining("'nots' matches no page"),
  ]);
  await expect(contentOf(files, { search: { boost: { 'a.md': 0 } } })).rejects.toThrow(/search.*above 0/s);
});

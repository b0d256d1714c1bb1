import { expect, test } from 'vitest';
import { filesInBuildOrder } from '../../src/pipeline/build-order.ts';
import { contentOf } from '../support/content.js';

test('a build takes up every page once, and the smallest language last', async () => {
  const page = (words) => `---\ntitle: A\n---\n\n${'word '.repeat(words)}`;
  const { site } = await contentOf({ 'a.md': page(50), 'de/a.md': page(5), 'fr/a.md': page(500) });
  const files = filesInBuildOrder(site);
  expect(files.toSorted()).toEqual([...site.routes.keys()].sort());
  const entries = files.map((file) => site.routes.get(file).entry).filter(Boolean);
  expect(entries.map(({ shown }) => shown.path)).toEqual(['fr/a.md', 'a.md', 'de/a.md']);
});

import { expect, test, vi } from 'vitest';
import { Cache } from '../../src/pipeline/cache.ts';
import { cachedFrontMatter } from '../../src/pipeline/front-matter-cache.ts';
import { entriesAsTyped } from '../../src/source/as-typed.ts';
import { readFrontMatter } from '../../src/source/front-matter.ts';
import { folderOf } from '../support/folder.js';

/** What a later build reads from a page, after an earlier one read the same text in another file. */
function readAgain(text) {
  vi.stubEnv('TABTOUR_CACHE_DIR', folderOf({}));
  const earlier = new Cache('front-matter', 'site');
  cachedFrontMatter(earlier)({ file: 'earlier.md', text }).data.added = 'by a plugin';
  earlier.save();
  const later = new Cache('front-matter', 'site');
  vi.unstubAllEnvs();
  return { wasKept: !later.isEmpty, read: cachedFrontMatter(later)({ file: 'page.md', text }) };
}

const asTyped = (data) =>
  typeof data === 'object' && data !== null
    ? entriesAsTyped(data).map((entry) => ({ ...entry, value: asTyped(entry.value) }))
    : data;

test.each([
  ['words', 'title: 型\ndraft: no\nempty:', true],
  ['numbers and dates as they were typed', 'v: 3.0\nlist: [2.10, { 9: a, 1.0: 2020-01-02 }]\nn: .nan', true],
  ['aliases', 'a: &a { b: 1.50 }\nc:\n  <<: *a\n__proto__: { d: 1 }', true],
  ['a warning', 'title: A\ntitle: B', false],
  ['an error', 'title: "A', false],
  ['tags', 'a: !!set { b }\nc: !!timestamp 2020-01-02', false],
])('front matter with %s is the same in a later build', (_, yaml, isKept) => {
  const text = `---\n${yaml}\n---\n\nText!\n`;
  const [{ wasKept, read }, fresh] = [readAgain(text), readFrontMatter({ file: 'page.md', text })];
  expect(read).toEqual(fresh);
  expect(asTyped(read.data)).toEqual(asTyped(fresh.data));
  expect(wasKept).toBe(isKept);
});

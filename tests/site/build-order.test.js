import { describe, expect, test } from 'vitest';
import { resolveOptions } from '../../src/options/resolve.ts';
import { filesInBuildOrder } from '../../src/pipeline/build-order.ts';
import { warmingUp } from '../../src/pipeline/warm-up.ts';
import { contentOf } from '../support/content.js';
import { fence } from '../support/markdown.js';

test('a build takes up every page once, and the smallest language last', async () => {
  const page = (words) => `---\ntitle: A\n---\n\n${'word '.repeat(words)}`;
  const { site } = await contentOf({ 'a.md': page(50), 'de/a.md': page(5), 'fr/a.md': page(500) });
  const files = filesInBuildOrder(site);
  expect(files.toSorted()).toEqual([...site.routes.keys()].sort());
  const entries = files.map((file) => site.routes.get(file).entry).filter(Boolean);
  expect(entries.map(({ shown }) => shown.path)).toEqual(['fr/a.md', 'a.md', 'de/a.md']);
});

describe('while pages are read, the worker', () => {
  /** Reads `texts`, each of which stands for its own file, and gives those that were sent to be rendered. */
  function sentOf(texts, options = {}) {
    const sent = [];
    const pool = {
      render(jobs) {
        sent.push(...jobs.map(({ text }) => text));
        return [Promise.reject(new Error('the worker has failed, which must not end the command'))];
      },
    };
    const read = warmingUp(pool, resolveOptions(options, '.', 'test'), (text) => ({ text, bodyOffset: 0 }));
    expect(texts.map((text) => read(text).text)).toEqual(texts);
    return sent;
  }
  const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((code) => fence('scala', code));

  test('warms up on the first three short ones with code', () => {
    expect(sentOf(['Prose.', a, a, fence('scala', 'long '.repeat(2000)), b, c, d])).toEqual([a, b, c]);
  });

  test("is left alone if the user's plugins will render them", () => {
    expect(sentOf([a], { markdown: { remarkPlugins: [() => () => {}] } })).toEqual([]);
  });
});

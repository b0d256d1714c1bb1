import { win32 } from 'node:path';
import { expect, test } from 'vitest';
import { withAbsoluteImports } from '../../src/integration/scratch/project.ts';
import { Cache } from '../../src/pipeline/cache/cache.ts';

test('the copy of the route reaches its imports on another drive', () => {
  const text = "import Page from './Page.astro';\nimport { bridge } from '../integration/bridge.ts';";
  expect(withAbsoluteImports(text, 'D:\\my site\\lib\\components', win32.join)).toBe(
    'import Page from "D:/my site/lib/components/Page.astro";\n' +
      'import { bridge } from "D:/my site/lib/integration/bridge.ts";',
  );
});

test('the cache forgets a page’s earlier version, and no other page', () => {
  const cache = new Cache();
  cache.set('a1', 'first', 'a.md');
  cache.set('b1', 'other', 'b.md');
  cache.set('a2', 'second', 'a.md');
  expect(['a1', 'b1', 'a2'].map((key) => cache.get(key))).toEqual([undefined, 'other', 'second']);
});

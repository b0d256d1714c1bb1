import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, beforeEach } from 'vitest';
import { folderOf } from '../support/folder.js';
import { fence, page, tabs, versions } from '../support/markdown.js';

const api = tabs('api class=tabs-api', { v1: 'One.', v2: 'Two.' });

const files = {
  'content/a.md': page(
    { title: 'A', num: 1 },
    `[B](b.md) [C](c.md)\n\n${versions('v', fence('scala', 'val a = 1'), fence('scala', 'def a = 1'))}`,
  ),
  'content/b.md': page({ title: 'B', num: 2 }, `{% include part.md %}\n\n${api}`),
  'content/c.md': page({ title: 'C', num: 3 }),
  'content/d.md': page({ title: 'D', permalink: '/bare', redirect_from: '/old/' }),
  'content/_extra.css': 'p { color: red }',
  'content/tabtour.config.mjs': "export default { css: ['_extra.css'] };",
  'content/fr/a.md': page({ title: 'A en français' }),
  'content/_includes/part.md': 'First part.',
  'content/e.mdx': page({ title: 'E', num: 4 }, "import one from './_one.js';\n\nSum: {one + 1}"),
  'content/_one.js': 'export default 1;',
};

/**
 * A folder with `content`, which `buildFirst` builds into `dist` with a cache in `cache`. Each test starts from what
 * that left in those, and in the other `changeable` folders. The object gains `cwd`.
 */
export function useCachedSite({ buildFirst, changeable = [] }) {
  const site = {};
  const names = ['content', 'dist', 'cache', ...changeable];
  const copy = (from, to) => {
    rmSync(join(site.cwd, to), { recursive: true, force: true });
    cpSync(join(site.cwd, from), join(site.cwd, to), { recursive: true });
  };
  beforeAll(async () => {
    site.cwd = folderOf(files);
    await buildFirst();
    for (const name of names) copy(name, `first/${name}`);
  });
  beforeEach(() => names.forEach((name) => copy(`first/${name}`, name)));
  return site;
}

import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { build } from '../support/builder.js';
import { readFiles, writeFiles } from '../support/folder.js';
import { page } from '../support/markdown.js';
import { useCachedSite } from './cached-site.js';

const site = useCachedSite({ buildFirst: () => buildInto('dist') });
const at = (path) => join(site.cwd, path);

async function buildInto(out, ...flags) {
  const settings = { cwd: site.cwd, env: { TABTOUR_CACHE_DIR: at('cache') } };
  await build(['--site', 'https://example.org', '--out', out, ...flags], settings);
  return readFiles(at(out), 'latin1');
}

const change = (files) => () => writeFiles(at('content'), files);
const cacheFile = (kind = 'pages') => join(at('cache'), kind, readdirSync(at(`cache/${kind}`))[0]);

test.each([
  ['a page', change({ 'c.md': page({ title: 'C', num: 3 }, 'Edited.') }), 'c', 'Edited.'],
  ['an include', change({ '_includes/part.md': 'Second part.' }), 'b', 'Second part.'],
  [
    'a title in other pages’ sidebars',
    change({ 'c.md': page({ title: 'Sea', num: 3 }, 'Edited.') }),
    'a',
    '>Sea<',
  ],
  [
    'an option',
    change({
      'tabtour.config.mjs':
        "export default { css: ['_extra.css'], families: [{ class: 'tabs-api', labels: ['v1', 'v2'] }] };",
    }),
    'b',
    'data-family="api"',
  ],
  [
    'the stylesheets',
    change({
      'tabtour.config.mjs': "export default { css: ['_extra.css', '_more.css'] };",
      '_more.css': 'p { margin: 0 }',
    }),
    'a',
    '.css',
  ],
  ['an extra stylesheet’s text', change({ '_extra.css': 'p { color: blue }' }), 'a', '.css'],
  ['the previous output', () => writeFileSync(at('dist/tour/a.html'), 'Spoilt.'), 'a', '<title>A'],
  ['the set of pages, by a deletion', () => rmSync(at('content/c.md')), 'a', 'href="/tour/c.md"'],
  [
    'the JavaScript of an MDX page',
    change({ 'e.mdx': page({ title: 'E', num: 4 }, 'Sum: {2 + 2}') }),
    'e',
    'Sum: 4',
  ],
  ['a file that an MDX page imports', change({ '_one.js': 'export default 7;' }), 'e', 'Sum: 8'],
])(
  'after a change to %s, a cached build is byte for byte a clean one',
  async (_, makeChange, name, shown) => {
    makeChange();
    const cached = await buildInto('dist');
    expect(cached).toEqual(await buildInto('clean', '--no-cache'));
    expect(cached[`tour/${name}.html`]).toContain(shown);
  },
);

test('a build that changes nothing renders and compiles nothing, and so leaves the cache and the output’s files as they are', async () => {
  const output = ['tour/a.html', 'tour/a.md', 'pagefind/pagefind.js'].map((path) => at(`dist/${path}`));
  const files = () =>
    [...['pages', 'mdx', 'search'].map(cacheFile), ...output].map((file) => statSync(file).ino);
  const before = files();
  await buildInto('dist');
  expect(files()).toEqual(before);
});

test.each([
  [
    'altered',
    (bytes) => bytes.fill('x', bytes.indexOf('<p>', 0, 'utf16le'), bytes.indexOf('<p>', 0, 'utf16le') + 20),
  ],
  ['cut short', (bytes) => bytes.subarray(0, 300)],
])('a cache that was %s is rebuilt', async (_, damage) => {
  const [whole, before] = [readFileSync(cacheFile()), readFiles(at('dist'), 'latin1')];
  const damaged = damage(Buffer.from(whole));
  expect(damaged.equals(whole)).toBe(false);
  writeFileSync(cacheFile(), damaged);
  expect(await buildInto('dist')).toEqual(before);
  expect(readFileSync(cacheFile()).equals(damaged)).toBe(false);
  expect(readFileSync(cacheFile()).length).toBeGreaterThan(300);
});

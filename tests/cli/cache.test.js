import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { checkout, start, tabtour } from '../support/command.js';
import { folderOf, readFiles, writeFiles } from '../support/folder.js';
import { fence, page, tabs, versions } from '../support/markdown.js';

const api = tabs('api class=tabs-api', { v1: 'One.', v2: 'Two.' });
let cwd, settings;

/** What a test may change. Each starts from the site, the output and the cache of one first build. */
const changeable = [
  'content',
  'dist',
  'cache/pages',
  'cache/output',
  'tabtour/src/components',
  'tabtour/src/plugins/code',
];

beforeAll(async () => {
  cwd = folderOf({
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
  });
  // A copy of tabtour, so that a test can change it.
  const copy = join(cwd, 'tabtour');
  for (const name of ['src', 'package.json'])
    cpSync(join(checkout, name), join(copy, name), { recursive: true });
  symlinkSync(join(checkout, 'node_modules'), join(copy, 'node_modules'), 'junction');
  // The copy notes each page that Astro writes.
  const note = `process.getBuiltinModule('node:fs').appendFileSync(${JSON.stringify(join(cwd, 'written'))}, Astro.props.view.href + ' ');`;
  replaceIn(join(copy, 'src/components/Footer.astro'), 'const {', `${note}\nconst {`);
  settings = { cwd, main: join(copy, 'src/cli/main.ts'), env: { TABTOUR_CACHE_DIR: join(cwd, 'cache') } };
  await build('dist');
  for (const name of changeable) copyFolder(name, `first/${name}`);
});

beforeEach(() => {
  for (const name of changeable) copyFolder(`first/${name}`, name);
  writeFileSync(join(cwd, 'written'), '');
});

function copyFolder(from, to) {
  rmSync(join(cwd, to), { recursive: true, force: true });
  cpSync(join(cwd, from), join(cwd, to), { recursive: true });
}

async function build(out, flags = [], where = settings) {
  const { status, output } = await tabtour(
    ['build', 'content', '--site', 'https://example.org', '--out', out, ...flags],
    where,
  );
  expect(status, output).toBe(0);
  return readFiles(join(cwd, out), 'latin1');
}

async function expectCachedToEqualClean(where) {
  const [cached, clean] = await Promise.all([
    build('dist', [], where),
    build('clean', ['--no-cache'], where),
  ]);
  expect(cached).toEqual(clean);
  return cached;
}

const change = (files) => () => writeFiles(join(cwd, 'content'), files);
const cacheFile = () => join(cwd, 'cache/pages', readdirSync(join(cwd, 'cache/pages'))[0]);
const replaceIn = (file, from, to) => writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));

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
  ['the previous output', () => writeFileSync(join(cwd, 'dist/tour/a.html'), 'Spoilt.'), 'a', '<title>A'],
  [
    'tabtour’s components',
    () => replaceIn(join(cwd, 'tabtour/src/components/Footer.astro'), 'tt-footer', 'tt-footer changed'),
    'a',
    'tt-footer changed',
  ],
  [
    'tabtour itself',
    () =>
      replaceIn(join(cwd, 'tabtour/src/plugins/code/block.ts'), 'button.tt-copy', 'button.tt-copy.changed'),
    'a',
    'tt-copy changed',
  ],
  ['the set of pages, by a deletion', () => rmSync(join(cwd, 'content/c.md')), 'a', 'href="/tour/c.md"'],
])(
  'after a change to %s, a cached build is byte for byte a clean one',
  async (_, makeChange, name, shown) => {
    makeChange();
    expect((await expectCachedToEqualClean())[`tour/${name}.html`]).toContain(shown);
  },
);

test('a build that changes nothing renders nothing, and so leaves the cache as it is', async () => {
  const { ino } = statSync(cacheFile());
  await build('dist');
  expect(statSync(cacheFile()).ino).toBe(ino);
});

test('a rebuild writes only the edited page, and those that run JavaScript', async () => {
  const written = () => readFileSync(join(cwd, 'written'), 'utf8').trim().split(' ').sort();
  change({ 'e.mdx': page({ title: 'E', num: 4 }, 'Sum: {1 + 1}') })();
  await build('dist');
  expect(written()).toContain('/tour/a.html');

  writeFileSync(join(cwd, 'written'), '');
  change({ '_includes/part.md': 'Second part.' })();
  await build('dist');
  expect(written()).toEqual(['/fr/tour/b.html', '/fr/tour/e.html', '/tour/b.html', '/tour/e.html']);
});

test.each([
  [
    'altered',
    (bytes) => bytes.fill('x', bytes.indexOf('<p>', 0, 'utf16le'), bytes.indexOf('<p>', 0, 'utf16le') + 20),
  ],
  ['cut short', (bytes) => bytes.subarray(0, 300)],
])('a cache that was %s is rebuilt', async (_, damage) => {
  const [whole, before] = [readFileSync(cacheFile()), readFiles(join(cwd, 'dist'), 'latin1')];
  const damaged = damage(Buffer.from(whole));
  expect(damaged.equals(whole)).toBe(false);
  writeFileSync(cacheFile(), damaged);
  expect(await build('dist')).toEqual(before);
  expect(readFileSync(cacheFile()).equals(damaged)).toBe(false);
  expect(readFileSync(cacheFile()).length).toBeGreaterThan(300);
});

test('a build that is killed half-way spoils neither the previous output nor the cache, and the next clears up after it', async () => {
  const before = readFiles(join(cwd, 'dist'), 'latin1');
  const marker = join(cwd, 'reached');
  // This page kills the build while pages are being written.
  const killer = `import { writeFileSync } from 'node:fs';\n\n{(writeFileSync(${JSON.stringify(marker)}, ''), process.kill(process.pid, 'SIGKILL'))}`;
  change({ 'z.mdx': page({ title: 'Z' }, killer), '_includes/part.md': 'Third part.' })();
  const temporary = folderOf();
  const inTemporary = { ...settings, env: { ...settings.env, TMPDIR: temporary, TEMP: temporary } };
  const scratchFolders = () => readdirSync(temporary).filter((name) => name.startsWith('tabtour-'));
  const running = start(['build', 'content'], inTemporary);
  await running.ended;
  expect([existsSync(marker), running.child.signalCode]).toEqual([true, 'SIGKILL']);
  expect(readFiles(join(cwd, 'dist'), 'latin1')).toEqual(before);

  change({ 'z.mdx': page({ title: 'Z' }, 'Harmless {1 + 1}.') })();
  expect(scratchFolders()).toHaveLength(1);
  expect((await expectCachedToEqualClean(inTemporary))['tour/b.html']).toContain('Third part.');
  expect(scratchFolders()).toEqual([]);
});

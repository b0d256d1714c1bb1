import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { start, tabtour } from '../support/command.js';
import { folderOf, readFiles, writeFiles } from '../support/folder.js';
import { page } from '../support/markdown.js';
import { useCachedSite } from './cached-site.js';

const site = useCachedSite({
  changeable: ['tabtour/lib'],
  buildFirst() {
    // A copy of tabtour, so that a test can change it. It notes each page that Astro writes.
    cpSync(inject('built'), at('tabtour'), { recursive: true });
    const note = `process.getBuiltinModule('node:fs').appendFileSync(${JSON.stringify(at('written'))}, Astro.props.view.href + ' ');`;
    replaceIn(at('tabtour/lib/components/Footer.astro'), 'const {', `${note}\nconst {`);
    return build('dist');
  },
});
const at = (path) => join(site.cwd, path);
const change = (files) => writeFiles(at('content'), files);
const replaceIn = (file, from, to) => writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));

function settings(env) {
  return {
    cwd: site.cwd,
    main: at('tabtour/bin/tabtour.js'),
    env: { TABTOUR_CACHE_DIR: at('cache'), ...env },
  };
}

async function build(out, flags = [], env) {
  const args = ['build', 'content', '--site', 'https://example.org', '--out', out, ...flags];
  const { status, output } = await tabtour(args, settings(env));
  expect(status, output).toBe(0);
  return readFiles(at(out), 'latin1');
}

function changeCode() {
  for (const name of readdirSync(at('tabtour/lib')).filter((each) => each.endsWith('.js')))
    replaceIn(at(`tabtour/lib/${name}`), 'button.tt-copy', 'button.tt-copy.changed');
}

test.each([
  [
    'tabtour’s components',
    () => replaceIn(at('tabtour/lib/components/Footer.astro'), 'tt-footer', 'tt-footer changed'),
    'tt-footer',
  ],
  ['tabtour itself', changeCode, 'tt-copy'],
])(
  'after a change to %s, a cached build shows it in every file, and nothing else',
  async (_, makeChange, name) => {
    const expected = Object.entries(readFiles(at('dist'), 'latin1')).map(([path, text]) => [
      path,
      text.replaceAll(`class="${name}"`, `class="${name} changed"`),
    ]);
    makeChange();
    const cached = await build('dist');
    expect(cached).toEqual(Object.fromEntries(expected));
    expect(cached['tour/a.html']).toContain(`${name} changed`);
  },
);

test('a rebuild writes only the edited page, and those that run JavaScript', async () => {
  const written = () => readFileSync(at('written'), 'utf8').trim().split(' ').sort();
  writeFileSync(at('written'), '');
  change({ '_includes/part.md': 'Second part.' });
  await build('dist');
  expect(written()).toEqual(['/fr/tour/b.html', '/fr/tour/e.html', '/tour/b.html', '/tour/e.html']);
});

test('a build that is killed half-way spoils neither the previous output nor the cache, and the next clears up after it', async () => {
  const before = readFiles(at('dist'), 'latin1');
  const marker = at('reached');
  // This page kills the build while pages are being written.
  const killer = `import { writeFileSync } from 'node:fs';\n\n{(writeFileSync(${JSON.stringify(marker)}, ''), process.kill(process.pid, 'SIGKILL'))}`;
  change({ 'z.mdx': page({ title: 'Z' }, killer), '_includes/part.md': 'Third part.' });
  const temporary = folderOf();
  const inTemporary = { TMPDIR: temporary, TEMP: temporary };
  const scratchFolders = () => readdirSync(temporary).filter((name) => name.startsWith('tabtour-'));
  const running = start(['build', 'content'], settings(inTemporary));
  await running.ended;
  expect([existsSync(marker), running.child.signalCode]).toEqual([true, 'SIGKILL']);
  expect(readFiles(at('dist'), 'latin1')).toEqual(before);

  change({ 'z.mdx': page({ title: 'Z' }, 'Harmless {1 + 1}.') });
  expect(scratchFolders()).toHaveLength(1);
  const cached = await build('dist', [], inTemporary);
  expect(cached).toEqual(await build('clean', ['--no-cache']));
  expect(cached['tour/b.html']).toContain('Third part.');
  expect(scratchFolders()).toEqual([]);
});

import { transformerNotationDiff } from '@shikijs/transformers';
import { fromHtml } from 'hast-util-from-html';
import { toHtml } from 'hast-util-to-html';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { walk, walkHast } from '../../src/plugins/tree/walk.ts';
import { checkout, serve, tabtour } from '../support/command.js';
import { briefly, contentOf } from '../support/content.js';
import { folderOf, readFiles, writeFiles } from '../support/folder.js';
import { fence, page, tabs, versions } from '../support/markdown.js';
import { ownPlugins, showsOwnPlugins } from '../support/own-plugins.js';
import { read } from '../support/rendered.js';
import { warmTabtour } from '../support/warm-command.js';

/** A project with the checkout's packages installed. */
function project(files) {
  const cwd = folderOf(files);
  symlinkSync(join(checkout, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  return cwd;
}

const config = `${ownPlugins.imports}\nexport default { search: false, ${ownPlugins.options} };`;

describe('a build with plugins', () => {
  const everything = [
    '## One --flag {#one}\n\n~one~ ~~two~~ "quoted" -- [link](#one) and a note[^n].\n{: .wide}',
    '| a | b |\n| --- | ---: |\n| `c` | ![d](d.svg) |',
    '- [x] done\n- open\n\nTerm\n: meaning',
    '<div class="box" data-a="b">\n\n*inside*\n\n</div>\n\nPress <kbd>Ctrl</kbd>.',
    versions('v', fence('scala mdoc:fail', 'val a = 1 < 2'), fence('scala', 'def a = 1 < 2')),
    `{% altDetails more 'More' %}\n${tabs('t', { A: '### In a tab', B: '{{ page.title }}' })}{% endaltDetails %}`,
    ownPlugins.markdown,
    '[^n]: The note.',
  ].join('\n\n');
  let cwd, built;

  beforeAll(async () => {
    cwd = project({
      ...ownPlugins.files,
      'tabtour.config.mjs': config,
      'pages/d.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
      'pages/md.md': page({ title: 'T' }, everything),
      'pages/static.mdx': page({ title: 'T' }, everything),
      // The export sends this one through Astro's MDX compiler.
      'pages/compiled.mdx': page(
        { title: 'T' },
        `export const big = 1n + BigInt(/a/.test('a'));\n\n${everything}`,
      ),
    });
    const { status, output } = await warmTabtour(['build', 'pages', '--strict'], { cwd });
    expect(status, output).toBe(0);
    built = readFiles(join(cwd, 'dist'));
  });

  function body(html) {
    let found;
    walkHast(fromHtml(html), (node) => {
      if (node.properties?.dataPageContent !== undefined) found = node;
      // The compiler writes a style again from its parts.
      if (node.properties?.style) node.properties.style = node.properties.style.replace(/\s|;$/g, '');
    });
    return toHtml(found)
      .replace(/\s*\n\s*/g, '')
      .split(/(?=<)/);
  }

  test('gives the same HTML for a page as .md and as .mdx', () => {
    expect(body(built['tour/md.html']).join('')).toContain('~one~ <del>two</del>');
    expect(body(built['tour/static.html'])).toEqual(body(built['tour/md.html']));
    expect(body(built['tour/compiled.html'])).toEqual(body(built['tour/md.html']));
  });

  test('runs them inside tabs', () => showsOwnPlugins(built['tour/md.html'], 'first'));

  test('is not stale after a file that a plugin imports has changed', async () => {
    writeFiles(cwd, { 'word.mjs': "export default 'second';" });
    await tabtour(['build', 'pages'], { cwd });
    for (const name of ['md', 'compiled'])
      showsOwnPlugins(readFiles(join(cwd, 'dist'))[`tour/${name}.html`], 'second');
  });
});

test('dev runs plugins, and follows the files that they import', async () => {
  const cwd = project({
    ...ownPlugins.files,
    'tabtour.config.mjs': config,
    'pages/a.mdx': `# A {1 + 1}\n\n${ownPlugins.markdown}`,
  });
  const { url, stop, running } = await serve(['dev', 'pages'], { cwd });
  onTestFinished(stop);
  const html = () => fetch(`${url}tour/a.html`).then((response) => response.text(), String);
  showsOwnPlugins(await html(), 'first');

  writeFiles(cwd, { 'word.mjs': 'export default (;' });
  await expect.poll(() => running.stderr, { timeout: 60_000 }).toContain('could not be loaded');
  writeFiles(cwd, { 'word.mjs': "export default 'second';" });
  await expect.poll(html, { timeout: 60_000, interval: 300 }).toContain('Signed second');
});

test('check reports what plugins say, and every import that leads nowhere', async () => {
  const cwd = project({
    'lint.mjs':
      "export default () => (tree, file) => void file.message('too short', tree.children[1], 'lint:length');",
    'tabtour.config.mjs': "export default { markdown: { remarkPlugins: ['./lint.mjs'] } };",
    'pages/a.md': '---\ntitle: A\n---\nOne.\n\nTwo.',
    'pages/here.js': '',
    'pages/b.mdx':
      "# B\n\nimport a from './gone.js';\nimport './here';\nimport 'yaml';\nimport b from 'no-such-package';",
  });
  const { status, stdout } = await warmTabtour(['check', 'pages', '--format', 'json'], { cwd });
  expect(status).toBe(1);
  expect(
    JSON.parse(stdout).map(({ file, line, code, message }) => `${file}:${line} ${code}: ${message}`),
  ).toEqual([
    'pages/a.md:6 plugin: too short (lint:length)',
    'pages/b.mdx:3 plugin: too short (lint:length)',
    "pages/b.mdx:3 mdx-import: the import './gone.js' leads to no file or package",
    "pages/b.mdx:6 mdx-import: the import 'no-such-package' leads to no file or package",
  ]);
});

test("a build names each of the author's components and pages that throw, once and without a dump", async () => {
  const cwd = folderOf({
    'tabtour.config.mjs':
      "export default { components: { Footer: 'Footer.astro', Head: 'Head.astro', Header: 'Header.js' } };",
    'Head.astro': "---\nimport './browser-only.js';\n---",
    'browser-only.js': 'window.ready = true;',
    'Header.js': 'export const Header = 1;',
    'Footer.astro': '---\nconst { gone } = Astro.props.view;\n---\n<p>{gone.title}</p>',
    'pages/a.md': '# A',
    'pages/b.mdx': '# B\n\n{missing}',
  });
  const { status, stderr } = await warmTabtour(['build', 'pages'], { cwd });
  expect(status).toBe(1);
  expect(stderr.match(/^\S+: error: .*/gm)).toEqual([
    expect.stringMatching(
      /^Footer.astro:4:1: error: this component failed on a.md and 2 other pages: Cannot read/,
    ),
    'Head.astro:1:1: error: this component failed on a.md and 3 other pages: window is not defined',
    'Header.js:1:1: error: this component failed on a.md and 3 other pages: it has no default export',
    'pages/b.mdx:3:1: error: missing is not defined',
  ]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

describe('a plugin', () => {
  const run = (options, body = `Text.\n\n${fence('js', 'a')}`) =>
    contentOf({ 'a.md': page({ title: 'A' }, body) }, options);
  const boom = () => {
    throw new Error('boom');
  };
  const named = (transformer) =>
    function remarkBroken() {
      return transformer;
    };
  const first = 'the plugin remarkBroken (markdown.remarkPlugins[0])';

  test.each([
    ['in its transformer', { markdown: { remarkPlugins: [named(boom)] } }, first],
    ['in a promise', { markdown: { remarkPlugins: [named(async () => boom())] } }, first],
    [
      'through its callback',
      { markdown: { remarkPlugins: [named((_, __, done) => done(new Error('boom')))] } },
      first,
    ],
    [
      'when it is set up',
      { markdown: { rehypePlugins: [[boom, {}]] } },
      'the plugin boom (markdown.rehypePlugins[0])',
    ],
    [
      'inside a preset',
      { markdown: { remarkPlugins: [{ plugins: [named(boom)] }] } },
      first.replace('[0]', '[0][0]'),
    ],
    [
      'in Shiki',
      { code: { transformers: [{ name: 'mine', line: boom }] } },
      'the transformer mine (code.transformers[0])',
    ],
  ])('that throws %s gives one error that names it', async (_, options, name) => {
    const { diagnostics } = await run(options);
    expect(diagnostics).toMatchObject([
      { severity: 'error', code: 'plugin', message: `${name} failed on this page: boom` },
    ]);
    expect(diagnostics[0].at).toMatch(/^a.md:/);
  });

  test('that fails the file gives an error at its place', async () => {
    const fail = () => (tree, file) => file.fail('no code here', tree.children[1]);
    expect(briefly((await run({ markdown: { remarkPlugins: [fail] } })).diagnostics)).toEqual([
      'a.md:6:1 error plugin',
    ]);
  });

  test('sees groups, code, the file and its front matter, and may be asynchronous', async () => {
    const seen = [];
    const look = () => async (tree, file) => {
      await null;
      walk(tree, ({ type }) => void seen.push(type));
      seen.push(file.basename, file.data.astro.frontmatter.title);
    };
    await run({ markdown: { remarkPlugins: [look] } }, tabs('g', { A: fence('js', 'a') }));
    expect(seen).toEqual(['root', 'tabGroup', 'tab', 'code', 'a.md', 'A']);
  });

  test('that takes a line out of the code leaves Compare its marks', async () => {
    const code = (name) => fence('js', `// [!code ++]\nlet size = ${name}`);
    const site = await run(
      { code: { transformers: [transformerNotationDiff()] } },
      tabs('g', { A: code('a'), B: code('b') }),
    );
    const result = read(site.html('/tour/a.html'));
    expect([site.diagnostics, result.code]).toEqual([[], ['let size = a', 'let size = b']]);
    expect(result.having('dataDiff')).toHaveLength(2);
  });

  test("may be a pair of Shiki's themes", async () => {
    const site = await run({ code: { themes: { light: 'github-light', dark: 'github-dark' } } });
    expect(site.html('/tour/a.html')).toMatch(/light-dark\(#24292e, #e1e4e8\)/i);
  });

  test.each([
    [{ code: { themes: { light: 'github-lihgt', dark: 'nord' } } }, "Did you mean 'github-light'?"],
    [{ code: { langs: [{ patterns: [] }] } }, 'a grammar needs a `name` and a `scopeName`'],
    [{ code: { transformers: [transformerNotationDiff] } }, 'call the function that makes it'],
    [{ markdown: { remarkPlugins: ['remark-nowhere'] } }, "there is no module 'remark-nowhere'"],
  ])('that is given wrongly is a wrong option (%#)', (options, message) =>
    expect(run(options)).rejects.toThrow(message),
  );
});

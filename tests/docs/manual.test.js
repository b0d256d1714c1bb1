import { fromMarkdown } from 'mdast-util-from-markdown';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { commands } from '../../src/cli/command-list.ts';
import { optionsSchema, replaceable } from '../../src/options/schema.ts';
import { walk } from '../../src/plugins/tree/walk.ts';
import { buildSite } from '../support/builder.js';
import { checkout } from '../support/command.js';
import { contentOf } from '../support/content.js';
import { folderOf, readFiles } from '../support/folder.js';
import { renderPage } from '../support/rendered.js';
import { warmTabtour } from '../support/warm-command.js';

const manual = [
  'README.md',
  ...readdirSync(join(checkout, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (path) => readFileSync(join(checkout, path), 'utf8');

function nodesOf(path, ...types) {
  const found = [];
  walk(fromMarkdown(read(path)), (node) => void (types.includes(node.type) && found.push(node)));
  return found;
}

/** A doc's examples that name their file in a comment. */
function filesIn(path) {
  const named = nodesOf(path, 'code').map(({ value }) => [
    /^(?:\/\/|\/\*) (\S+\.\w+)/m.exec(value)?.[1],
    value,
  ]);
  return Object.fromEntries(named.filter(([name]) => name));
}

test('the README’s example builds', async () => {
  const { value } = nodesOf('README.md', 'code').find(({ lang }) => lang === 'markdown');
  const { out } = await buildSite({ 'example.md': value }, ['--strict']);
  expect(readFiles(out)['tour/example.html'].match(/data-tab-label="Scala \d"/g)).toHaveLength(2);
});

test('the example of a configuration builds', async () => {
  const { out } = await buildSite({ ...filesIn('docs/configuration.md'), 'a.md': '# A' });
  expect(readFiles(out)['tour/a.html']).toContain('https://example.org/orchard/edit/main/pages/a.md');
});

test('the example of plugins builds', async () => {
  const cwd = folderOf({
    ...filesIn('docs/plugins.md'),
    'pages/a.md': '# A\n\n$a^2$\n\n```jam\nboil it\n```',
  });
  symlinkSync(join(checkout, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  const { default: options } = await import(pathToFileURL(join(cwd, 'tabtour.config.mjs')).href);
  const { html, checked } = await contentOf(join(cwd, 'pages'), options);
  expect([checked, html('/tour/a.html')]).toEqual([
    [],
    expect.stringMatching(/<msup>.*light-dark.*class="space"/s),
  ]);
});

test('the examples of theming build together', async () => {
  const { out } = await buildSite({
    ...filesIn('docs/theming.md'),
    '_theme/logo.svg': '<svg/>',
    'a.md': '# A',
    'b.md': '# B',
  });
  const files = readFiles(out);
  expect(files['tour/a.html']).toMatch(/Next: <a href="\/tour\/b.html">B/);
  expect(Object.values(files).join()).toContain('#7a1fa2');
});

test('the example of JSON is what check prints', async () => {
  const cwd = folderOf({ 'pages/lists.md': `# Lists${'\n'.repeat(11)}{% endtab %}\n` });
  const { stdout } = await warmTabtour(['check', 'pages', '--format', 'json'], { cwd });
  expect(JSON.parse(stdout)).toEqual(
    JSON.parse(nodesOf('docs/commands.md', 'code').find(({ lang }) => lang === 'json').value),
  );
});

test('every option, component, command and flag is in the manual, and every page is in the README', () => {
  for (const name of Object.keys(optionsSchema.shape))
    expect(read('docs/configuration.md')).toContain(`\`${name}\``);
  for (const name of replaceable) expect(read('docs/theming.md')).toContain(`\`${name}\``);
  for (const [name, { flags }] of Object.entries(commands)) {
    const row = read('docs/commands.md')
      .split('\n')
      .find((line) => line.startsWith(`| \`tabtour ${name} `));
    expect([...row.matchAll(/--([\w-]+)/g)].map(([, flag]) => flag)).toEqual(Object.keys(flags));
  }
  for (const path of manual.slice(1)) expect(read('README.md')).toContain(`(${path})`);
});

test('the manual’s links, and the source files that it names, exist', () => {
  const broken = manual.flatMap((path) => {
    const links = nodesOf(path, 'link', 'image')
      .map(({ url }) => url)
      .filter((url) => !URL.canParse(url));
    const isSound = (url) => {
      const [target, id] = url.split('#');
      const file = target ? join(dirname(path), target) : path;
      const headings = () =>
        nodesOf(file, 'heading').map(({ position }) =>
          read(file).slice(position.start.offset, position.end.offset),
        );
      return existsSync(join(checkout, file)) && (!id || renderPage(headings().join('\n')).ids.includes(id));
    };
    const namesSource = /architecture|theming|translations/.test(path);
    const named = namesSource ? nodesOf(path, 'inlineCode').map(({ value }) => value) : [];
    const gone = named.filter(
      (name) => /^(?:src|tests|docs)\//.test(name) && !existsSync(join(checkout, name)),
    );
    return [...links.filter((url) => !isSound(url)), ...gone].map((url) => `${path}: ${url}`);
  });
  expect(broken).toEqual([]);
});

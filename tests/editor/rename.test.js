import { expect, test } from 'vitest';
import { config, editorOn, page } from './editor.js';

test('each link to a renamed page keeps its form, its anchor and its text', async () => {
  const links = (name) =>
    page(
      `[b.md](${name}.md) [1](./${name}.md#jam "b.md") [2](${name}.html?x) [3](/tour/${name}.html) [4](${name})`,
      `[5][5] <a href="${name}.md">b.md</a> [6]({% link ${name}.md %}) [7]({{ site.baseurl }}/tour/${name}.html)`,
      '`[code](b.md)` [other](more/b.md)',
      '',
      `[5]: ${name}.md`,
    );
  const editor = await editorOn({ ...config(), 'a.md': links('b'), 'b.md': page(), 'more/b.md': page() });
  expect(await editor.rename('b.md', 'jars/c.md')).toEqual({ 'a.md': links('jars/c') });
  expect(editor.messages).toEqual([]);
});

test('a page that moves keeps its own links and images', async () => {
  const links = (up, self) =>
    page(`[a](${up}a.md) ![jar](${up}jar.png) [top](#jam) [self](${self}#jam) [a](/tour/a.html)`);
  const editor = await editorOn({ ...config(), 'a.md': page(), 'b.md': links('', 'b.md'), 'jar.png': '' });
  expect(await editor.rename('b.md', 'jars/c.md')).toEqual({ 'b.md': links('../', 'c.md') });
});

test('a folder takes its pages and images along, and links within it stay', async () => {
  const links = (folder) => page(`[1](${folder}/b.md) [2](${folder}/) ![3](${folder}/jar.png)`);
  const editor = await editorOn({
    ...config(),
    'a.md': links('old'),
    'old/index.md': page('[b](b.md)'),
    'old/b.md': page('[up](./)'),
    'old/jar.png': '',
  });
  expect(await editor.rename('old', 'new')).toEqual({ 'a.md': links('new') });
});

test('unsaved text, drafts and includes are updated, and a space is encoded', async () => {
  const editor = await editorOn({
    ...config(),
    'a.md': page('{% include see.md %}'),
    'b.md': page(),
    'c.md': page(),
    'draft.md': '---\ndraft: true\n---\n[b](b.md)',
    '_includes/see.md': '[b](/tour/b.html)',
  });
  await editor.type('c.md', page('', '[b](b.md)'));
  expect(await editor.rename('b.md', 'é b.md')).toEqual({
    'c.md': page('', '[b](é%20b.md)'),
    'draft.md': '---\ndraft: true\n---\n[b](é%20b.md)',
    '_includes/see.md': '[b](/tour/é%20b.html)',
  });
});

test('a link to an address that the page keeps is left alone', async () => {
  const editor = await editorOn({
    ...config(),
    'a.md': page('[1](/jam/) [2](b.md)'),
    'b.md': `---\npermalink: /jam/\n---\n${page()}`,
  });
  expect(await editor.rename('b.md', 'c.md')).toEqual({ 'a.md': page('[1](/jam/) [2](c.md)') });
});

test('front matter and sidebars that name the page follow it', async () => {
  const first = (name) => `---\nnum: 1\nnext-page: ${name}\n---\n${page()}`;
  const plain = await editorOn({ ...config(), 'a.md': first('b'), 'b.md': `---\nnum: 2\n---\n${page()}` });
  expect(await plain.rename('b.md', 'c.md')).toEqual({ 'a.md': first('c') });

  const own = await editorOn({ ...config({ sidebar: ['a', 'b'] }), 'a.md': page(), 'b.md': page() });
  expect(await own.rename('b.md', 'jars/c.md')).toEqual(config({ sidebar: ['a', 'jars/c'] }));
  expect(own.messages).toEqual([]);

  const nav = (path) => `site_name: Jam\nnav:\n  - a.md\n  - Jars: ${path}\n`;
  const mkdocs = await editorOn({
    'mkdocs.yml': nav('b.md'),
    'docs/a.md': page('[b](../b/)'),
    'docs/b.md': page(),
  });
  expect(await mkdocs.rename('docs/b.md', 'docs/jars/c.md')).toEqual({
    'mkdocs.yml': nav('jars/c.md'),
    'docs/a.md': page('[b](../jars/c/)'),
  });
});

test('a page that moves keeps the files that it takes code from', async () => {
  const fence = (path) => page(`\`\`\`js file=${path}`, '```');
  const editor = await editorOn({ ...config(), 'a.md': fence('code/jar.js'), 'code/jar.js': '1' });
  expect(await editor.rename('a.md', 'jars/a.md')).toEqual({ 'a.md': fence('../code/jar.js') });
  expect(await editor.rename('code/jar.js', 'code/lid.js')).toEqual({ 'a.md': fence('code/lid.js') });
});

test('what cannot be rewritten is named', async () => {
  const editor = await editorOn({
    ...config(),
    'a.md': `---\nsee: b\n---\n${page('[b]({{ page.see }}.md)')}`,
    'b.md': page(),
    'broken.md': page('[b](b.md)', '', '{% endtab %}'),
  });
  expect(await editor.rename('b.md', 'c.md')).toEqual({});
  expect(editor.messages).toEqual([
    expect.stringMatching(/2 places to mend by hand: a\.md:6 .* broken\.md:5 /),
  ]);
});

test('a file that is no part of the site, or the whole site, moves with no edit', async () => {
  const editor = await editorOn({
    ...config({ content: 'pages' }),
    'README.md': page(),
    'pages/a.md': page('[b](b.md)'),
    'pages/b.md': page(),
  });
  expect([await editor.rename('README.md', 'b.md'), await editor.rename('pages', 'docs')]).toEqual([{}, {}]);
});

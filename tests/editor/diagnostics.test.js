import { mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { disk } from '../../src/source/files/disk.ts';
import { contentOf } from '../support/content.js';
import { folderOf, writeFiles } from '../support/folder.js';
import { inProcess } from '../support/rendered.js';
import { config, editorOn, page, scalaGroup, tab } from './editor.js';

describe('as one types', () => {
  test('a fault is underlined whole, with its hint, and goes when it is mended', async () => {
    const editor = await editorOn({ ...config(), 'a.md': page() });
    await editor.type('a.md', page('Æ 🍓 [gone](gone.md) and more.', '', '{% include none.md %} and more'));
    expect(editor.underlined('a.md')).toEqual(['[gone](gone.md)', '{% include none.md %}']);
    expect(editor.published.get('a.md')[0]).toMatchObject({
      severity: 2,
      code: 'broken-link',
      message: expect.stringMatching(/leads to no page or file\n\w/),
    });
    await editor.type('a.md', page('Mended.'));
    expect(editor.codes('a.md')).toEqual([]);
  });

  test('each page gets what check reports for it', async () => {
    const files = {
      ...config(),
      'a.md': `---\nnum: 1\nnext-page: c\n---\n${page('[b](b.md#nowhere)', '', ...scalaGroup(...tab('Scala 2'), ...tab('Scala 3')))}`,
      'b.md': `---\nnum: 1\n---\n${page('```scalla', '```')}`,
      'fr/a.md': `---\nlanguage: fr\n---\n${page('Sans onglets.')}`,
    };
    const { checked } = await contentOf(files);
    const editor = await editorOn(files);
    for (const path of ['fr/a.md', 'a.md', 'b.md']) {
      await editor.type(path);
      const wanted = checked.filter(({ at }) => at.startsWith(`${path}:`));
      expect(wanted).not.toEqual([]);
      expect(editor.published.get(path).map(({ code, range }) => [code, range.start.line + 1])).toEqual(
        wanted.map(({ code, line }) => [code, line]),
      );
    }
  });

  test('a keystroke in a page’s body renders that page alone, and does not read the site again', async () => {
    const editor = await editorOn({
      ...config(),
      'a.md': page('[b](b.md#jam)'),
      'b.md': page(),
      '_data/jars.yml': 'a: 1',
    });
    await editor.type('a.md');
    const [read, render] = [vi.spyOn(disk, 'read'), vi.spyOn(inProcess, 'render')];
    onTestFinished(() => vi.restoreAllMocks());
    await editor.type('a.md', page('[b](b.md#jam) [c](c.md)'));
    expect(editor.codes('a.md')).toEqual(['broken-link']);
    expect(read).not.toHaveBeenCalled();
    expect(render.mock.calls.flatMap(([jobs]) => jobs)).toMatchObject([
      { text: expect.stringContaining('c.md') },
    ]);
  });

  test('Windows line ends move no range', async () => {
    const editor = await editorOn({ ...config(), 'a.md': page() });
    await editor.type('a.md', page('One.', '', 'See [gone](gone.md).').replaceAll('\n', '\r\n'));
    expect(editor.underlined('a.md')).toEqual(['[gone](gone.md)']);
  });

  test('unsaved headings and front matter count for other pages, until the file is closed', async () => {
    const editor = await editorOn({
      ...config(),
      'a.md': page('[1](b.md#lids) [2](/moved.html)'),
      'b.md': page(),
    });
    await editor.type('a.md');
    expect(editor.codes('a.md')).toEqual(['broken-anchor', 'broken-link']);
    await editor.type('b.md', page('## Lids'));
    expect(editor.codes('a.md')).toEqual(['broken-link']);
    await editor.type('b.md', `---\npermalink: /moved.html\n---\n${page('## Lids')}`);
    expect(editor.codes('a.md')).toEqual([]);
    await editor.close('b.md');
    expect(editor.codes('a.md')).toEqual(['broken-anchor', 'broken-link']);
  });

  test('a page that has never been saved is part of the site, even in a new folder', async () => {
    const editor = await editorOn({ ...config(), 'a.md': page('[new](more/new.md)') });
    await editor.type('a.md');
    await editor.type('more/new.md', page('{% endtab %}'));
    expect([editor.codes('a.md'), editor.codes('more/new.md')]).toEqual([[], ['stray-tag']]);
    await editor.close('more/new.md');
    expect([editor.codes('a.md'), editor.codes('more/new.md')]).toEqual([['broken-link'], []]);
  });

  test('a page that gains a title loses its warning', async () => {
    const editor = await editorOn({ ...config(), 'a.md': 'Text.' });
    await editor.type('a.md');
    expect(editor.codes('a.md')).toEqual(['no-title']);
    await editor.type('a.md', '# Jam\n\nText.');
    expect(editor.codes('a.md')).toEqual([]);
  });

  test('a draft is checked, and a link to it warns as it does in check', async () => {
    const draft = `---\ndraft: true\n---\n${page('{% endtab %}')}`;
    const editor = await editorOn({ ...config(), 'a.md': page('[b](b.md)'), 'b.md': draft });
    await editor.type('a.md');
    await editor.type('b.md');
    expect([editor.codes('a.md'), editor.codes('b.md')]).toEqual([['broken-link'], ['stray-tag']]);
  });

  test('an included file is checked through a page that includes it', async () => {
    const editor = await editorOn({
      ...config(),
      'a.md': page('{% include outer.md %}'),
      '_includes/outer.md': '{% include inner.md %}',
      '_includes/inner.md': 'Fine.',
    });
    await editor.type('_includes/inner.md', '{% endtab %}');
    await expect.poll(() => editor.codes('_includes/inner.md')).toEqual(['stray-tag']);
    await editor.type('_includes/inner.md', 'Fine again.');
    expect(editor.codes('_includes/inner.md')).toEqual([]);
  });

  test('a fault in an include shows there although only the page is open', async () => {
    const editor = await editorOn({
      ...config(),
      'a.md': page('{% include b.md %}'),
      '_includes/b.md': '{% endtab %}',
    });
    await editor.type('a.md');
    expect(editor.codes('_includes/b.md')).toEqual(['stray-tag']);
    await editor.close('a.md');
    expect(editor.codes('_includes/b.md')).toEqual([]);
  });

  test('a folder that is opened through a link keeps the editor’s spelling', async () => {
    const root = join(folderOf(), 'link');
    symlinkSync(folderOf({ ...config(), 'a.md': page(), 'b.md': page() }), root, 'junction');
    const editor = await editorOn(root);
    expect(await editor.definition('a.md', page('[‸b](b.md) [c](c.md)'))).toBe('b.md:1');
    expect(editor.codes('a.md')).toEqual(['broken-link']);
  });
});

describe('which files belong to a site', () => {
  const faulty = page('{% endtab %}');

  test('Markdown outside the content folder, or excluded from it, gets no answer at all', async () => {
    const others = ['README.md', 'pages/notes/a.md', 'pages/node_modules/x/a.md'];
    const editor = await editorOn({
      ...config({ content: 'pages', exclude: ['notes/**'] }),
      'pages/a.md': faulty,
      ...Object.fromEntries(others.map((path) => [path, faulty])),
    });
    for (const path of others) expect(await editor.completions(path, `${faulty}{% ‸`)).toEqual(new Map());
    await editor.type('pages/a.md');
    expect([[...editor.published.keys()], editor.messages]).toEqual([['pages/a.md'], []]);
  });

  test('a folder with no site gets no message', async () => {
    const editor = await editorOn({ 'README.md': faulty });
    await editor.type('README.md');
    expect([editor.published.size, editor.messages]).toEqual([0, []]);
  });

  test('each site of a repository is found by its own configuration', async () => {
    const paths = ['one/docs/a.md', 'two/a.md', 'three/src/content/tour/a.md'];
    const editor = await editorOn({
      'one/mkdocs.yml': 'site_name: One',
      'two/tabtour.config.mjs': 'export default {};',
      ...Object.fromEntries(paths.map((path) => [path, page('[b](b.md)')])),
    });
    for (const path of paths) await editor.type(path);
    expect(paths.map(editor.codes)).toEqual(paths.map(() => ['broken-link']));
  });

  test('a plain folder can be named', async () => {
    const editor = await editorOn({ 'docs/a.md': faulty }, { dir: 'docs' });
    await editor.type('docs/a.md');
    expect(editor.codes('docs/a.md')).toEqual(['stray-tag']);
  });

  test('the configuration beside a file from outside the editor’s folder is not run', async () => {
    const outer = folderOf({
      'mine/a.md': page(),
      'other/tabtour.config.mjs': 'throw 1',
      'other/a.md': faulty,
    });
    const editor = await editorOn(join(outer, 'mine'));
    await editor.type('../other/a.md');
    expect([editor.published.size, editor.messages]).toEqual([0, []]);
  });
});

describe('when the disk changes', () => {
  test('a page that appears or goes is noticed with no word from the editor', async () => {
    const editor = await editorOn({ ...config(), 'a.md': page('[b](b.md)') });
    await editor.type('a.md');
    writeFiles(editor.root, { 'b.md': page() });
    await expect.poll(() => editor.codes('a.md')).toEqual([]);
    rmSync(join(editor.root, 'b.md'));
    await editor.save('a.md');
    expect(editor.codes('a.md')).toEqual(['broken-link']);
  });

  test('a snippet and a linked page are followed', async () => {
    const text = page('[b](b.md#lids)', '', '```js file=code/a.js#jar', '```');
    const editor = await editorOn({ ...config(), 'a.md': text, 'b.md': page(), 'code/a.js': '' });
    await editor.type('a.md');
    expect(editor.codes('a.md')).toEqual(['broken-anchor', 'snippet']);
    writeFiles(editor.root, { 'b.md': page('## Lids'), 'code/a.js': '// #region jar\n1\n// #endregion' });
    await editor.save('a.md');
    expect(editor.codes('a.md')).toEqual([]);
  });

  test('the content folder may go, and come back as another', async () => {
    const editor = await editorOn({ ...config({ content: 'pages' }), 'pages/a.md': page('[b](b.md)') });
    await editor.type('pages/a.md');
    renameSync(join(editor.root, 'pages'), join(editor.root, 'old'));
    await editor.save('pages/a.md');
    mkdirSync(join(editor.root, 'pages'));
    writeFiles(editor.root, { 'pages/a.md': '', 'pages/b.md': page() });
    await editor.save('pages/a.md');
    expect(editor.codes('pages/a.md')).toEqual([]);
  });

  test('a broken configuration is reported at its line, and the last good one stays in use', async () => {
    const editor = await editorOn({ ...config({ outside: 'https://example.org' }), 'a.md': page() });
    await editor.type('a.md');
    writeFiles(editor.root, { 'tabtour.config.mjs': 'export default {\n  title: ,\n};' });
    await editor.save('a.md');
    await editor.type('a.md', page('[b](/b.html) [c](c.md)'));
    expect(editor.published.get('tabtour.config.mjs')).toMatchObject([{ range: { start: { line: 1 } } }]);
    expect(editor.messages).toEqual([expect.stringContaining('tabtour.config.mjs:2')]);
    expect(editor.underlined('a.md')).toEqual(['[c](c.md)']);

    writeFiles(editor.root, config());
    await editor.save('a.md');
    expect([editor.codes('tabtour.config.mjs'), editor.codes('a.md').length]).toEqual([[], 2]);
  });

  test('a configuration that is broken from the start is waited for, with the files that it imports', async () => {
    const editor = await editorOn({
      'tabtour.config.mjs': "export { default } from './_options.mjs';",
      '_options.mjs': 'export default {',
      'a.md': page('{% endtab %}'),
    });
    await editor.type('a.md');
    expect([...editor.published.keys()]).toEqual(['_options.mjs']);
    writeFiles(editor.root, { '_options.mjs': 'export default {};' });
    await editor.save('a.md');
    expect([editor.codes('_options.mjs'), editor.codes('a.md')]).toEqual([[], ['stray-tag']]);
  });

  test('a configuration that appears makes a site', async () => {
    const editor = await editorOn({ 'docs/a.md': page('{% endtab %}') });
    await editor.type('docs/a.md');
    writeFiles(join(editor.root, 'docs'), config());
    await editor.save('docs/a.md');
    expect(editor.codes('docs/a.md')).toEqual(['stray-tag']);
  });

  test('a plugin that cannot be loaded is reported, and its mending is noticed', async () => {
    const editor = await editorOn({
      ...config({ markdown: { remarkPlugins: ['./_plugin.mjs'] } }),
      '_plugin.mjs': 'throw new Error("no jam");',
      'a.md': page(),
    });
    await editor.type('a.md');
    expect(editor.messages).toEqual([expect.stringContaining('no jam')]);
    writeFiles(editor.root, {
      '_plugin.mjs': 'export default () => (_, file) => void file.message("Jam.");',
    });
    await editor.save('a.md');
    expect(editor.codes('a.md')).toEqual(['plugin']);
  });

  test('a generator’s own settings are followed', async () => {
    const editor = await editorOn({ 'mkdocs.yml': 'site_name: Jam', 'docs/a.md': page() });
    await editor.type('docs/a.md');
    writeFiles(editor.root, { 'mkdocs.yml': 'site_name: Jam\nnav:\n  - b.md' });
    await editor.save('docs/a.md');
    expect(editor.published.get('mkdocs.yml')).toMatchObject([{ range: { start: { line: 2 } } }]);
  });
});

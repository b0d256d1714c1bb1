import { expect, test } from 'vitest';
import { config, editorOn, page } from './editor.js';

test('a link into another release is sound, and that release’s own faults are not shown', async () => {
  const editor = await editorOn({
    ...config({ content: 'pages', releases: [{ name: '2.0' }, { name: '1.0', folder: 'old' }] }),
    'pages/a.md': page('[old](/1.0/tour/b.html#jam) [gone](/1.0/tour/c.html)'),
    'old/b.md': page('[gone](gone.md)'),
  });
  await editor.type('pages/a.md');
  await editor.type('old/b.md');
  expect(editor.underlined('pages/a.md')).toEqual(['[gone](/1.0/tour/c.html)']);
  expect([...editor.published.keys()]).toEqual(['pages/a.md']);
});

test('in a Docusaurus project the next release is the one that is edited', async () => {
  const links = (name) => page(`[1](/docs/${name}) [2](/docs/c) [3](/docs/old)`);
  const editor = await editorOn({
    'docusaurus.config.js': 'export default {};',
    'versions.json': '["1.0"]',
    'versioned_docs/version-1.0/old.md': page(),
    'docs/a.md': links('b'),
    'docs/b.md': page(),
    'docs/c.md': page(),
  });
  await editor.type('docs/a.md');
  expect(editor.codes('docs/a.md')).toEqual([]);
  expect(await editor.rename('docs/b.md', 'docs/more/d.md')).toEqual({ 'docs/a.md': links('more/d') });
  expect(editor.messages).toEqual([]);
});

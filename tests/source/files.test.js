import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { briefly, contentOf } from '../support/content.js';
import { folderOf } from '../support/folder.js';
import { fence, page, versions } from '../support/markdown.js';

describe('a file as people save it gives the same page', () => {
  const clean = page(
    { title: 'Café 型', num: 7 },
    versions('g', fence('scala', 'val é = 1\n\nval b = 2'), '- {{ page.title }}'),
  );
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  test.each([
    ['with a BOM', `\uFEFF${clean}`],
    ['with CRLF', clean.replaceAll('\n', '\r\n')],
    ['with CR', clean.replaceAll('\n', '\r')],
    ['in UTF-16LE', utf16(`\uFEFF${clean}`)],
    ['in UTF-16BE', utf16(`\uFEFF${clean}`).swap16()],
    ['in UTF-16 with no BOM', utf16(clean)],
    ['with no final newline', clean.trimEnd()],
    ['with spaces after tags, fences and front matter', clean.replace(/(%\}|```\w*|---)$/gm, '$1 \t')],
    ['with blank lines first', `\n \n${clean}`],
    ['with num in quotes', clean.replace('num: 7', 'num: "7"')],
    ['with curly quotes in tags', clean.replace(/'(Scala \d)'/g, '‘$1’')],
    ['with non-breaking spaces in tags', clean.replace(/\{[{%].*/g, (tag) => tag.replaceAll(' ', '\u00A0'))],
    ['with a non-breaking space after a key', clean.replace('title: ', 'title:\u00A0')],
    ['with a tag over two lines', clean.replace(' class=', '\n   class=')],
  ])('%s', async (_, saved) => {
    const content = await contentOf({ 'clean.md': clean, 'saved.md': saved });
    expect(content.diagnostics).toEqual([]);
    expect(content.html('/tour/saved.html')).toBe(content.html('/tour/clean.html'));
    expect(content.project.pages[1].meta).toMatchObject({ title: 'Café 型', num: 7 });
  });
});

test('any Markdown extension, and spaces and accents in names, give addresses', async () => {
  const names = ['a.markdown', 'B.MD', 'my notes/cafe\u0301 100%.md', '_draft.md', '.hidden/x.md', 'old.md~'];
  const content = await contentOf(Object.fromEntries(names.map((name) => [name, '# Title'])));
  expect(content.addresses).toEqual(['/tour/B.html', '/tour/a.html', '/tour/my notes/café 100%.html']);
  expect(content.view(content.addresses[2]).href).toBe('/tour/my%20notes/caf%C3%A9%20100%25.html');
});

test('a legacy code page is refused at its first odd byte, and the encoding is named', async () => {
  const { diagnostics } = await contentOf({ 'a.md': Buffer.from('# Menu\n\nCafé', 'latin1') });
  expect(diagnostics).toMatchObject([{ brief: 'a.md:3:4 error encoding', hint: 'Save the file as UTF-8.' }]);
});

test('a page or an include over 2 MB is refused', async () => {
  const huge = 'x'.repeat(2 * 1024 * 1024 + 1);
  const { diagnostics } = await contentOf({
    'a.md': huge,
    'b.md': '# B\n{% include c %}',
    '_includes/c': huge,
  });
  expect(briefly(diagnostics)).toEqual(['_includes/c:1:1 error too-large', 'a.md:1:1 error too-large']);
});

test('links are followed inside the content folder, and nowhere else', async () => {
  const above = folderOf({
    'secret.md': '# Secret',
    'site/a.md': '# A\n![](leak.png)\n{% include leak.md %}\n{% include_relative ../secret.md %}',
    'site/_includes/keep': '',
    'site/_data/keep': '',
  });
  const link = (target, name) => symlinkSync(join(above, target), join(above, 'site', name));
  for (const name of ['leak.md', 'leak.png', '_includes/leak.md', '_data/leak.yml']) link('secret.md', name);
  link('.', 'up');
  link('site', 'loop');
  link('site/a.md', 'twin.md');

  const content = await contentOf(join(above, 'site'));
  expect(content.addresses).toEqual(['/tour/a.html', '/tour/twin.html']);
  expect([...content.project.staticFiles.keys(), ...Object.keys(content.project.data)]).toEqual([]);
  expect(content.markdown('/tour/a.html')).not.toContain('Secret');
  expect(briefly(content.diagnostics)).toEqual(
    expect.arrayContaining([
      'a.md:3:1 error outside-content',
      'a.md:4:1 error outside-content',
      'leak.md:1:1 error outside-content',
      'leak.png:1:1 warning outside-content',
    ]),
  );
});

test("a Jekyll site's settings cannot name folders outside it", async () => {
  const above = folderOf({
    'private/key.yml': 'value: secret',
    'site/_config.yml': 'data_dir: ../private\nincludes_dir: ../private',
    'site/a.md': page({}, '{% include key.yml %}'),
  });
  const content = await contentOf(join(above, 'site'));
  expect(Object.keys(content.project.data)).toEqual([]);
  expect(briefly(content.diagnostics)).toEqual(['a.md:3:1 error outside-content']);
});

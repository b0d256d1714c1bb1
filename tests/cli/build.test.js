import { existsSync, mkdirSync, readdirSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildSite } from '../support/builder.js';
import { tabtour } from '../support/command.js';
import { folderOf, readFiles, writeFiles } from '../support/folder.js';
import { page } from '../support/markdown.js';
import { warmTabtour } from '../support/warm-command.js';

const fine = { 'a.md': page({ title: 'A' }) };
const unclosed = "---\ntitle: B\n---\n{% tabs x %}\n{% tab 'One' %}\nText.\n{% endtabs %}\n";

describe('mistakes in the pages', () => {
  test('are all reported with their lines, cold or cached, and leave the previous output whole', async () => {
    const { cwd, content, out } = await buildSite(fine);
    const before = readFiles(out);
    writeFiles(content, {
      'b.md': unclosed,
      'c.md': '---\ntitle: [\n---\n',
      'd.mdx': page({ title: 'D' }, '{% endtab %}'),
    });

    const cold = await warmTabtour(['build', 'content'], { cwd });
    expect(cold.status).toBe(1);
    expect(cold.stderr).toContain(
      [
        'content/b.md:5:1: error: this {% tab %} is never closed',
        "  5 | {% tab 'One' %}",
        '    | ^',
        '  Add {% endtab %}',
      ].join('\n'),
    );
    expect(cold.stderr).toMatch(
      /content\/c\.md:2:\d+: error: broken YAML[^]*content\/d\.mdx:4:1: error[^]*Nothing was built: 3 errors/,
    );
    expect(cold.stderr).not.toMatch(/^\s+at /m);

    const cached = await warmTabtour(['build', 'content'], { cwd });
    const withoutProgress = (text) => text.replace(/^(Rendering|Writing).*\n/gm, '');
    expect([cached.status, withoutProgress(cached.stderr)]).toEqual([1, withoutProgress(cold.stderr)]);
    expect(readFiles(out)).toEqual(before);
    expect(readdirSync(cwd).sort()).toEqual(['content', 'dist']);
  });

  test.each([
    ['a name that is not defined', 'Fine.\n\nValue {nowhere}.', /a\.mdx:6:1: error: nowhere is not defined/],
    [
      'an import that is not there',
      "Fine.\n\nimport Box from './Box.astro';\n\n<Box />",
      /a\.mdx:6:1: error: .*Box\.astro/,
    ],
  ])('include %s in an MDX page', async (_, body, message) => {
    const cwd = folderOf({ 'content/a.mdx': page({ title: 'A' }, body) });
    const { status, stderr } = await warmTabtour(['build', 'content'], { cwd });
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(status).toBe(1);
  });

  test('that are warnings are summarised when there are many, and fail only with --strict', async () => {
    const links = Array.from({ length: 30 }, (_, n) => `[Link](/gone-${n}.html)`).join('\n');
    const cwd = folderOf({ 'content/a.md': page({ title: 'A' }, links) });
    const { status, output } = await warmTabtour(['build', 'content'], { cwd });
    expect(status, output).toBe(0);
    expect(output.match(/warning: /g)).toHaveLength(5);
    expect(output).toContain('and 25 more broken-link warnings');
    // A fresh process, which must end although Astro is still at work.
    expect((await tabtour(['build', 'content', '--strict', '--out', 'strict'], { cwd })).status).toBe(1);
    expect(existsSync(join(cwd, 'strict'))).toBe(false);
  });
});

describe('the output folder', () => {
  test.each([
    ['holds the content', '.', 'it holds the content'],
    ['is the content', 'content', 'it holds the content'],
    ['lies in the content', 'content/site', 'inside the content folder'],
    ['is a link into the content', 'link/site', 'inside the content folder'],
    ['holds other files', 'notes', 'no earlier build wrote (todo.txt)'],
    ['is a file', 'notes/todo.txt', 'it is a file'],
  ])('is refused when it %s', async (_, out, reason) => {
    const cwd = folderOf({ 'content/a.md': fine['a.md'], 'notes/todo.txt': 'Keep me.' });
    symlinkSync(join(cwd, 'content'), join(cwd, 'link'), 'junction');
    const before = readFiles(cwd);
    const { status, stderr } = await warmTabtour(['build', 'content', '--out', out], { cwd });
    expect(stderr).toContain(reason);
    expect(status).toBe(2);
    expect(readFiles(cwd)).toEqual(before);
  });

  test('is refused when a file was added to an earlier build, even one that a killed build left aside', async () => {
    const { cwd, out } = await buildSite(fine);
    writeFiles(out, { CNAME: 'docs.example.org' });
    renameSync(out, join(cwd, '.dist.tabtour-previous'));
    const { status, stderr } = await warmTabtour(['build', 'content'], { cwd });
    expect([status, stderr]).toEqual([2, expect.stringContaining('(CNAME)')]);
    expect(readFiles(out)).toHaveProperty('CNAME');
  });

  test('is all that a build writes, even when it is run from the content folder', async () => {
    const cwd = folderOf({ 'content/a.md': fine['a.md'], 'content/b.mdx': page({ title: 'B' }) });
    const [content, home] = [join(cwd, 'content'), folderOf()];
    mkdirSync(join(cwd, 'empty'));
    const env = { HOME: home, XDG_CONFIG_HOME: home, TABTOUR_CACHE_DIR: home };
    const { status, output } = await tabtour(['build', '.', '--out', '../empty', '--no-cache'], {
      cwd: content,
      env,
    });
    expect(status, output).toBe(0);
    expect(readdirSync(content)).toEqual(['a.md', 'b.mdx']);
    // Astro's telemetry would have saved an id here.
    expect(readFiles(home)).toEqual({});
    expect(Object.keys(readFiles(join(cwd, 'empty')))).toEqual(
      expect.arrayContaining(['404.html', 'index.html', 'tour/a.html', 'tour/b.html']),
    );
  });
});

test.each([
  [['build', 'nowhere'], 'there is no folder nowhere'],
  [['build', 'empty'], 'no Markdown pages in empty'],
  [['build', 'content', '--site', 'example.org'], 'expected an address such as'],
  [['build', 'content', '--base', '/a/../b'], 'expected a path such as'],
  [['preview'], 'Run `tabtour build` first'],
])('%j is a wrong call', async (args, message) => {
  const cwd = folderOf({ 'content/a.md': fine['a.md'], 'empty/notes.txt': '' });
  const { status, stderr } = await warmTabtour(args, { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

import { symlinkSync } from 'node:fs';
import { join, win32 } from 'node:path';
import { describe, expect, test } from 'vitest';
import { pageTrees } from '../../src/pipeline/page-trees.ts';
import { isWithin, relativePath } from '../../src/source/files/paths.ts';
import { folderOf } from '../support/folder.js';
import { projectOf, titled } from './sites.js';

const jars = [
  'object Jars:',
  '  // #region opening',
  '  def open() =',
  '    // #region inner',
  '    twist("{{ lid }}")',
  '    // #endregion',
  '  // #endregion',
  '',
].join('\n');
const opening = 'def open() =\n  twist("{{ lid }}")';
const pageWith = (body, more = {}, options = {}) =>
  projectOf({ 'a.md': titled('A', body), 'code/Jars.scala': jars, ...more }, options);

describe('a fence with file=', () => {
  test.each([
    ['file=code/Jars.scala', 'object Jars:\n  def open() =\n    twist("{{ lid }}")'],
    ['file="/code/Jars.scala#opening"', opening],
    ['region=opening file=code\\Jars.scala', opening],
    ['file=./code/Jars.scala#L3-L5', opening],
    ['file=code/Jars.scala#L1', 'object Jars:'],
  ])('%s shows its code', (info, code) => {
    const { text, faults } = pageWith(`\`\`\`scala ${info} mdoc\n\`\`\``);
    expect(faults).toEqual([]);
    expect(text('a.md')).toBe(`\`\`\`scala mdoc\n${code}\n\`\`\``);
  });

  test.each([
    '# #region x\ncode\n# #endregion x',
    '<!-- #region x -->\ncode\n<!-- #endregion -->',
    '/* #region x */\ncode\n/* #endregion x */',
    '-- region x\ncode\n-- endregion',
    '#region x\r\ncode\r\n#endregion\r\n',
    '// --8<-- [start:x]\ncode\n// --8<-- [end:x]',
  ])('finds the region in %j', (source) => {
    expect(pageWith('```text file=b#x\n```', { b: `before\n${source}\nafter` }).text('a.md')).toBe(
      '```text\ncode\n```',
    );
  });

  test('keeps a comment that only speaks of a region', () => {
    const source = '# Region\n// region eu-west\nrun()';
    expect(pageWith('```sh file=b\n```', { b: source }).text('a.md')).toContain(source);
  });

  test('stays inside its list and quote, and cannot be closed by the code', () => {
    const { text } = pageWith('> 1. ```md file=b.txt\n>    ```', { 'b.txt': '```\n\nx\n' });
    expect(text('a.md')).toBe('> 1. ````md\n>    ```\n>    \n>    x\n>    ````');
  });

  test.each([
    ['a longer fence', '````md\n```js file=none.js\n```\n````'],
    ['indented code', 'Text\n\n    ```js file=none.js\n    ```'],
    ['a comment', '<!--\n```js file=none.js\n```\n-->'],
    ['a title', '```js title="a file=none.js"\n```'],
    ['a label on code', '```js file=none.js\nrun()\n```'],
  ])('is left alone in %s', (_, body) => {
    const { text, faults } = pageWith(body);
    expect([text('a.md'), faults]).toEqual([body, []]);
  });

  test.each([
    ['code/None.scala', "there is no file 'code/None.scala'"],
    ['code', "there is no file 'code'"],
    ['code/Jars.scala#openin', "there is no region 'openin'"],
    ['code/Jars.scala#L5-L9', 'there are no lines 5 to 9'],
    ['open#x', 'never closed'],
    ['binary', 'it is not text'],
  ])('%s is an error at the fence', (file, message) => {
    const { diagnostics } = pageWith(`\n\`\`\`scala file=${file}\n\`\`\``, {
      open: '// #region x',
      binary: 'abc\0\0def',
    });
    expect(diagnostics).toMatchObject([
      { line: 5, severity: 'error', message: expect.stringContaining(message) },
    ]);
  });

  test('warns if it has code of its own too', () => {
    expect(pageWith('```scala file=code/Jars.scala\nold\n```').faults).toEqual(['a.md:4 warning snippet']);
  });

  test('reads outside the project only from snippetFolders, through a link too', () => {
    const above = folderOf({
      'site/a.md': titled('A', '```text file=../src/b\n```\n```text file=link\n```'),
      'src/b': 'outside',
    });
    const site = join(above, 'site');
    symlinkSync(join(above, 'src/b'), join(site, 'link'));
    const refused = projectOf(site);
    expect(refused.faults).toEqual(
      expect.arrayContaining(['a.md:4 error outside-content', 'a.md:6 error outside-content']),
    );
    expect(refused.text('a.md')).not.toContain('outside');
    expect(
      projectOf(site, { snippetFolders: ['../src'] })
        .text('a.md')
        .match(/outside/g),
    ).toHaveLength(2);
  });

  test("gives verify the code, at the lines of the code's own file", () => {
    const { project, origin } = pageWith('- ```scala mdoc file=code/Jars.scala#opening\n  ```\n\nAfter');
    const [list] = pageTrees(project).pages[0].tree.children;
    expect(list.children[0].children[0]).toMatchObject({ meta: 'mdoc', value: opening });
    expect([origin('a.md', 'twist'), origin('a.md', 'After')]).toEqual(['code/Jars.scala:5:5', 'a.md:7:1']);
  });

  test('in a Liquid include starts from that file', () => {
    const { text } = pageWith('{% include b.md %}', {
      '_includes/b.md': '```text file=c\n```',
      '_includes/c': 'code',
    });
    expect(text('a.md')).toBe('```text\ncode\n```');
  });
});

describe('a <<< line', () => {
  test.each([
    ['<<< @/code/Jars.scala#opening', '```scala [Jars.scala]'],
    ['<<< ./code/Jars.scala#opening{1,2-3} [Open]', '```scala {1,2-3} [Open]'],
    ['<<< code/Jars.scala#opening {2 java:line-numbers}', '```java:line-numbers {2} [Jars.scala]'],
  ])('%s becomes a fence', (line, fence) => {
    expect(pageWith(line).text('a.md')).toBe(`${fence}\n${opening}\n\`\`\``);
  });

  test.each(['<<<<<<< a.txt', '<<< back to the start.', '```sh\n<<< ./a.txt\n```'])('%j is text', (body) => {
    const { text, faults } = pageWith(body);
    expect([text('a.md'), faults]).toEqual([body, []]);
  });

  test('must name a file, and warns of a missing region', () => {
    expect(pageWith('<<< ./none.js\n<<< ./code/Jars.scala#none').faults).toEqual([
      'a.md:4 error snippet',
      'a.md:5 warning snippet',
    ]);
  });
});

test("another generator's include in a plain folder gets a warning", () => {
  expect(pageWith('--8<-- "b.md"\n\n<!--@include: ./b.md-->').faults).toEqual([
    'a.md:4 warning snippet',
    'a.md:6 warning snippet',
  ]);
});

test('paths on Windows are compared by drive and without case, and written with forward slashes', () => {
  const inside = (path) => isWithin('C:\\site\\docs', path, win32);
  expect(['c:\\Site\\docs\\a.md', 'C:/site/docs/..a', 'C:\\site\\docs'].map(inside)).toEqual([
    true,
    true,
    true,
  ]);
  expect(
    ['D:\\site\\docs\\a.md', 'C:\\site\\docs2', 'C:\\site', '\\\\host\\share\\a'].filter(inside),
  ).toEqual([]);
  expect(relativePath('C:\\site\\docs', 'C:\\site\\static\\a.png', win32)).toBe('../static/a.png');
});

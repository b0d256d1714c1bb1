import { describe, expect, test } from 'vitest';
import { config, editorOn, page, scalaGroup, tab } from './editor.js';

describe('going to a definition', () => {
  const site = {
    ...config(),
    'a.md': page(),
    'b.md': `---\nnum: 1\n---\n${page('## Lids', '', '## Lids', '', '<a id="old"></a>', '', '{% include more.md %}')}`,
    '_includes/more.md': 'Text.\n\n## Included\n',
    '_includes/deep/more.md': 'Text.',
    'code/jar.js': '// #region a\n1\n// #endregion',
    'jar.png': '',
  };

  test.for([
    ['[the ‸page](b.md)', 'b.md:1'],
    ['[b](/tour/b‸.html#lids)', 'b.md:6'],
    ['[b‸](b.md#lids-1)', 'b.md:8'],
    ['[b‸](b.md#old)', 'b.md:10'],
    ['[b‸](b.md#included)', '_includes/more.md:3'],
    ['[up‸](#jam)', 'a.md:1'],
    ['[b‸][1]\n\n[1]: b.md', 'b.md:1'],
    ['[1]: b.‸md', 'b.md:1'],
    ['[b]({% link ‸b.md %})', 'b.md:1'],
    ['[![‸jar](jar.png)](b.md)', 'jar.png:1'],
    ['[b‸](b.md)\n\n{% endtab %}', 'b.md:1'],
    ['{% include ‸more.md %}\n{% include deep/more.md %}', '_includes/more.md:1'],
    ['{% include more.md %}\n{% inc‸lude deep/more.md %}', '_includes/deep/more.md:1'],
    ['```js file=code/‸jar.js#a\n```', 'code/jar.js:1'],
    ['<<< @/code/‸jar.js', 'code/jar.js:1'],
    ['[gone‸](gone.md)', null],
    ['Te‸xt and [b](b.md).', null],
  ])('%j leads to %s', async ([text, place]) => {
    expect(await (await editorOn(site)).definition('a.md', page(text))).toBe(place);
  });

  test('another generator’s include leads to its file', async () => {
    const editor = await editorOn({
      'mkdocs.yml': 'site_name: Jam\nmarkdown_extensions:\n  - pymdownx.snippets',
      'docs/a.md': page(),
      'CHANGES.md': 'Text.',
    });
    expect(await editor.definition('docs/a.md', page('--8<-- "CHAN‸GES.md"'))).toBe('CHANGES.md:1');
  });
});

describe('the outline and the folds', () => {
  /** Each symbol as its name and lines, indented by its depth. */
  async function outlineOf(text, files = config(), path = 'a.md') {
    const editor = await editorOn({ ...files, [path]: text });
    await editor.type(path);
    const linesOf = ({ name, range, children }) => [
      `${name} ${range.start.line + 1}-${range.end.line + 1}`,
      ...children.flatMap(linesOf).map((line) => `  ${line}`),
    ];
    const folds = await editor.ask('foldingRange', path);
    return {
      symbols: (await editor.ask('documentSymbol', path)).flatMap(linesOf),
      folds: folds.map(({ startLine, endLine }) => `${startLine + 1}-${endLine + 1}`),
    };
  }

  test('groups hold their tabs, end tags and all, and code holds none', async () => {
    const inner = ['{% tabs inner %}', ...tab('A'), '{% endtabs %}'];
    const body = page(...scalaGroup(...tab('Scala 2', ...inner), ...tab('Scala 3', '```', ...inner, '```')));
    expect(await outlineOf(`---\nnum: 1\n---\n${body}`)).toEqual({
      symbols: ['jar 6-21', '  Scala 2 7-12', '    inner 8-11', '      A 9-10', '  Scala 3 13-20'],
      folds: ['6-21', '7-12', '8-11', '9-10', '13-20'],
    });
  });

  test('a missing end tag loses nothing', async () => {
    const { symbols } = await outlineOf(page(...scalaGroup("{% tab 'Scala 2' %}", 'Two', ...tab('Scala 3'))));
    expect(symbols).toEqual(['jar 3-8', '  Scala 2 4-5', '  Scala 3 6-7']);
  });

  test.for([
    ['MkDocs', ['=== "A"', '    One', '', '=== "B"', '    Two'], ['tabs-1 3-7', '  A 3-4', '  B 6-7']],
    [
      'VitePress',
      ['::: code-group', '```js [A]', '```', '```js [B]', '```', ':::'],
      ['tabs-1 3-8', '  A 4-5', '  B 6-7'],
    ],
    [
      'Docusaurus',
      ['<Tabs>', '<TabItem value="A">', '', 'One', '', '</TabItem>', '</Tabs>'],
      ['tabs-1 3-9', '  A 4-8'],
    ],
  ])('%s’s tabs are there too', async ([, lines, symbols]) => {
    expect((await outlineOf(page(...lines))).symbols).toEqual(symbols);
  });
});

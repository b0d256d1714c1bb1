import { describe, expect, test } from 'vitest';
import { config, editorOn, page, scalaGroup, tab } from './editor.js';

const site = {
  ...config({ variables: { VERSION: '1' } }),
  'a.md': page(),
  'importing.md': `---\nnum: 2\n---\n${page('## Lids', '', '## Crème')}`,
  'jar.js': '// #region opening\n1\n// #endregion\n',
};
const both = scalaGroup(...tab('Scala 2', 'Two'), ...tab('Scala 3', 'Three'));
const withKeys = (keys) => `---\n${keys}\n---\n${page('Text.')}`;

/** Takes the one quick fix on offer for each text, which must give the right text and leave no diagnostic. */
async function expectMended(cases, files = site, path = 'a.md') {
  const editor = await editorOn(files);
  for (const [wrong, right] of cases) {
    expect.soft(Object.values(await editor.actions(path, wrong, ['quickfix'])), wrong).toEqual([right]);
    await editor.type(path, right);
    expect.soft(editor.codes(path), right).toEqual([]);
  }
}

/** The case in which `right` was mistyped as `wrong`. */
const slip = (text, right, wrong) => [text.replace(right, wrong), text];

describe('"Did you mean" is a quick fix', () => {
  test('in tags', () =>
    expectMended([
      slip(page(...both), "'Scala 3'", "'Scala 4'"),
      slip(page(...both), "'Scala 3'", 'Scala3'),
      slip(page(...both), 'tabs-scala-version', 'tabs-scala-versoin'),
      slip(page(...both), '{% tabs', '{% tbas'),
      slip(page(...both), '{% tabs', '{% tab'),
      slip(page(...both), '{% endtabs', '{% end tabs'),
      slip(page(...both), '{% endtab ', '{% endtba '),
      slip(page('{% tabs a class=wide %}', ...tab('A'), '{% endtabs %}'), 'class', 'clas'),
      slip(page("Use {% only 'Scala 3' %}given{% endonly %}."), 'Scala 3', 'Scala 33'),
      slip(page('{{ page.title | upcase }}'), 'upcase', 'upcas'),
      slip(page('Use @VERSION@.'), 'VERSION', 'VERSOIN'),
    ]));

  test('in links, where the text stays as it is', () =>
    expectMended([
      [page('[#lid](importing.md#lid)'), page('[#lid](importing.md#lids)')],
      [page('[improting.md](improting.md#lids)'), page('[improting.md](importing.md#lids)')],
      slip(page('[Page](/tour/importing.html)'), 'importing', 'improting'),
      slip(page('[Lids][1]', '', '[1]: importing.md#lids'), '#lids', '#lid'),
      slip(page('<a href="importing.md#lids">Lids</a>'), '#lids', '#lid'),
      slip(page('[Cream](importing.md#cr%C3%A8me)'), 'me)', 'mes)'),
    ]));

  test('in fences and callouts', () =>
    expectMended([
      slip(page('```python title="pythn.py"', 'pythn', '```'), 'python', 'pythn'),
      slip(page('```js file=jar.js#opening', '```'), 'opening', 'openin'),
      slip(page('> [!WARNING]', '> Hot.'), 'WARNING', 'WARNNG'),
      slip(page(':::warning', 'Hot.', ':::'), 'warning', 'warnin'),
    ]));

  test('in an element’s attributes, and in both its tags', () =>
    expectMended(
      [
        slip(
          page('<Tabs id="a">', '<Tab label="A" default>', '', 'A', '', '</Tab>', '</Tabs>'),
          'default',
          'defalt',
        ),
        [page('<Asid>', '', 'Hot.', '', '</Asid>'), page('<Aside>', '', 'Hot.', '', '</Aside>')],
      ],
      { ...config(), 'a.mdx': page() },
      'a.mdx',
    ));

  test('in front matter', () =>
    expectMended([
      slip(withKeys('num: 1\nnext-page: importing'), 'importing', 'improting'),
      slip(withKeys('only: Scala 3'), 'Scala 3', 'Scala 33'),
      slip(withKeys('only:\n  - Scala 3'), 'Scala 3', 'Scala 33'),
    ]));

  test('in a generator’s settings and in the configuration', async () => {
    const nav = 'site_name: Jam\nnav:\n  - Start: importing.md\n';
    const mkdocs = await editorOn({ 'mkdocs.yml': nav, 'docs/importing.md': page() });
    await mkdocs.type('docs/importing.md');
    expect(Object.values(await mkdocs.actions('mkdocs.yml', nav.replace('importing', 'improting')))).toEqual([
      nav,
    ]);

    const options = "export default { titel: 'Jam' };";
    const editor = await editorOn({ 'tabtour.config.mjs': options, 'a.md': page() });
    expect(await editor.actions('tabtour.config.mjs', options)).toEqual({
      'Change to title': options.replace('titel', 'title'),
    });
  });
});

describe('what is missing is added', () => {
  const without = (lines, index, ...rest) => [
    page(...lines.toSpliced(index, 1), ...rest),
    page(...lines, ...rest),
  ];

  test('an end tag, where the content ends', () =>
    expectMended([
      without(both, 3),
      without(both, 6),
      without(scalaGroup(...tab('Scala 2', '```js', '2', '```'), ...tab('Scala 3', '```js', '3', '```')), 4),
      without(both, 7, '', '## Next', '', 'Text.'),
      without(['- Item', '', ...both.map((line) => `  ${line}`)], 5),
      without(
        scalaGroup(...tab('Scala 2', ...['{% tabs b %}', ...tab('B'), '{% endtabs %}']), ...tab('Scala 3')),
        6,
      ),
      without(['{% if page.title %}', 'Titled.', '{% endif %}'], 2, '', 'More.'),
      without(['::: code-group', '', '```js [A]', '', '```', '', '```js [B]', '```', ':::'], 8, '', 'More.'),
      without(['<!-- tabs:start -->', '### A', 'One', '### B', 'Two', '<!-- tabs:end -->'], 5, '', '## Next'),
      without([':::tip', 'Hot.', ':::'], 2, '', 'More.'),
      slip(page(...both), '{% endtab %}', '{% endtabs %}'),
      slip(page(...both), '{% endtab %}', '{% endtab'),
      slip(page(...both), '{% endtab %}', '{% endtab }'),
    ]));

  test.for(['a.md', 'a.mdx'])('an element’s end tag, in %s', (path) => {
    const item = (label, ...lines) => [`<TabItem value="${label}">`, '', ...lines, '</TabItem>'];
    const inner = ['<Tabs>', ...item('C', 'Three'), '</Tabs>'];
    const group = ['<Tabs>', ...item('A', '```', '</Tabs>', '```'), ...item('B', ...inner), '</Tabs>'];
    const cases = [6, 15, 16].map((index) => without(group, index, '', 'More.'));
    return expectMended(cases, { ...config(), [path]: page() }, path);
  });

  test('a tab, in its family’s order and its group’s syntax', () => {
    const tools = (...labels) =>
      page(
        '{% tabs a class=tabs-build-tool %}',
        ...labels.flatMap((label) => tab(label, '')),
        '{% endtabs %}',
      );
    const elements = (...labels) =>
      page(
        '<Tabs id="a" class="tabs-scala-version">',
        ...labels.flatMap((label) => [`<Tab label="${label}">`, '', '</Tab>']),
        '</Tabs>',
      );
    return expectMended([
      [tools('Scala CLI', 'sbt'), tools('Scala CLI', 'sbt', 'Mill')],
      [tools('sbt'), tools('Scala CLI', 'sbt', 'Mill')],
      [elements('Scala 2'), elements('Scala 2', 'Scala 3')],
    ]);
  });
});

describe('a fence becomes a group', () => {
  const title = 'Turn into tabs: Scala version (Scala 2, Scala 3)';
  const fence = ['```scala mdoc', 'val a = 1', '```'];
  const group = (name) => [
    `{% tabs ${name} class=tabs-scala-version %}`,
    ...tab('Scala 2', ...fence),
    ...tab('Scala 3', ...fence),
    '{% endtabs %}',
  ];

  test('with a tab for each version, and a name of its own', async () => {
    const editor = await editorOn(site);
    const actions = await editor.actions(
      'a.md',
      page(...group('jam'), '', '```scala mdoc', 'val ‸a = 1', '```'),
    );
    expect(actions[title]).toBe(page(...group('jam'), '', ...group('jam-2')));
  });

  test('inside a list item or a quote', async () => {
    const editor = await editorOn(site);
    for (const [first, rest] of [
      ['1. ', '   '],
      ['> ', '> '],
    ]) {
      const inside = (lines) => page(...lines.map((line, index) => (index === 0 ? first : rest) + line));
      const changed = (await editor.actions('a.md', inside(fence).replace('val', '‸val')))[title];
      expect(changed).toBe(inside(group('jam')));
      await editor.type('a.md', changed);
      expect(editor.codes('a.md')).toEqual([]);
    }
  });

  test('but not within a group of the same family, nor in prose', async () => {
    const editor = await editorOn(site);
    const titles = Object.keys(await editor.actions('a.md', page(...group('jam')).replace('val', '‸val')));
    expect([titles.includes(title), titles.length]).toEqual([false, 2]);
    expect(await editor.actions('a.md', page('Te‸xt.'))).toEqual({});
  });
});

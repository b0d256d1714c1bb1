import { describe, expect, test } from 'vitest';
import { mayHaveTabs } from '../../src/plugins/tabs/syntaxes/signs.ts';
import { fence as fenced, tabs } from '../support/markdown.js';
import { render } from '../support/rendered.js';

const indent = (text, prefix) => text.replace(/^/gm, prefix);
const fence = (code, info = 'text') => fenced(info, code);
const groups = (page) => page.having('dataTabs').map(({ properties }) => properties);
const families = (page) => groups(page).map((group) => group.dataFamily);
const jekyll = { dialect: { flavor: 'kramdown', liquidHasRun: true, forgivesTabTags: true } };

/** Each writes a group from its labels. A tab holds one fence, whose code is its label. */
const writers = {
  Docusaurus: (labels, attributes = '') =>
    `<Tabs ${attributes}>\n${labels.map((label) => `  <TabItem value="${label.toLowerCase()}" label="${label}">\n${indent(fence(label), '    ')}\n  </TabItem>\n`).join('')}</Tabs>`,
  Starlight: (labels, attributes = '') =>
    `<Tabs ${attributes}>\n${labels.map((label) => `<TabItem label="${label}" icon="x">\n\n${fence(label)}\n\n</TabItem>\n`).join('')}</Tabs>`,
  MkDocs: (labels) => labels.map((label) => `=== "${label}"\n\n${indent(fence(label), '    ')}`).join('\n\n'),
  pymdownx: (labels) => labels.map((label) => `/// tab | ${label}\n${fence(label)}\n///`).join('\n\n'),
  VitePress: (labels) =>
    `::: code-group\n${labels.map((label) => fence(label, `text [${label}]`)).join('\n')}\n:::`,
  'jekyll-tabs': (labels) =>
    `{% tabs log %}\n${labels.map((label) => `{% tab log ${label} %}\n${fence(label)}\n{% endtab %}\n`).join('')}{% endtabs %}`,
};

describe.each(Object.entries(writers))("%s's tabs", (_, write) => {
  const written = write(['Plum jam', 'Fig']);

  test.each([
    ['a Markdown page', {}],
    ['an MDX page', { mdx: true }],
    ['a Jekyll page', jekyll],
    ['a Docusaurus page', { dialect: { componentsInMarkdown: true } }],
  ])('are a group in %s, also in a list, a quote, a callout and a tab', (_, settings) => {
    const places = [
      written,
      `1. Step\n\n${indent(written, '    ')}`,
      indent(written, '> '),
      `::::note\n${written}\n::::`,
      `!!! note\n\n${indent(written, '    ')}`,
      tabs('outer', { Outer: written }),
    ];
    const page = render(places.join('\n\nBetween.\n\n'), settings);
    expect(page.faults).toEqual([]);
    expect(page.panels.filter((panel) => !panel.startsWith('Outer'))).toEqual(
      places.flatMap(() => ['Plum jam: Plum jam', 'Fig: Fig']),
    );
    expect(page.code).toEqual(places.flatMap(() => ['Plum jam', 'Fig']));
    expect(new Set(page.ids).size).toBe(page.ids.length);
  });

  test('are text inside code', () => {
    const page = render(`~~~\n${written}\n~~~`);
    expect([page.panels, page.code]).toEqual([[], [written]]);
  });

  test('join the built-in family by their labels, which stay as written', () => {
    const page = render(write(['Scala 2.13', 'Scala 3.x']));
    expect(groups(page)).toMatchObject([{ dataFamily: 'scala-version', dataDefault: 'scala-3' }]);
    expect(
      page.having('dataTabLabel').map(({ properties }) => [properties.dataTabLabel, properties.dataTab]),
    ).toEqual([
      ['Scala 2.13', 'scala-2'],
      ['Scala 3.x', 'scala-3'],
    ]);
  });

  test('get a warning for a repeated label, and keep both tabs', () => {
    const page = render(write(['Fig', 'Fig']));
    expect(page.diagnostics).toMatchObject([{ severity: 'warning', code: 'repeated-label' }]);
    expect(page.diagnostics[0].hint).not.toContain("{% tab '");
    expect(page.panels).toHaveLength(2);
  });
});

describe('a sync key', () => {
  test.each([
    ['groupId', writers.Docusaurus(['Plum', 'Fig'], 'groupId="fruit" queryString')],
    ['queryString', writers.Docusaurus(['Plum', 'Fig'], 'queryString="fruit"')],
    ['syncKey', writers.Starlight(['Plum', 'Fig'], 'syncKey="fruit"')],
    ['sync=', tabs('g sync=fruit', { Plum: 'a', Fig: 'b' })],
  ])('from %s makes a family', (_, written) => {
    expect(groups(render(written))).toMatchObject([
      { dataFamily: 'fruit', dataVersions: 'plum fig', dataDefault: 'plum' },
    ]);
  });

  test('keeps its groups together when only some of them could join a family', () => {
    const written = [
      ['Scala 2', 'Scala 3'],
      ['Scala 2', 'Scala 3', 'Java'],
    ].map((labels) => writers.Starlight(labels, 'syncKey="lang"'));
    expect(families(render(written.join('\n\n')))).toEqual(['lang', 'lang']);
  });

  test("is the same for VitePress's groups with the same labels, unless those are file names", () => {
    const labels = [
      ['npm', 'Node.js'],
      ['Node.js', 'npm'],
      ['a.ts', 'b.ts'],
    ];
    expect(families(render(labels.map(writers.VitePress).join('\n\n')))).toEqual([
      'node.js-npm',
      'node.js-npm',
      undefined,
    ]);
  });

  test("is given to MkDocs's groups only where the site links its tabs", () => {
    const written = writers.MkDocs(['Plum', 'Fig']);
    expect(
      [true, false].flatMap((linkedTabs) => families(render(written, { dialect: { linkedTabs } }))),
    ).toEqual(['tab', undefined]);
  });

  test("beside a family's class is reported", () => {
    expect(
      render(tabs('g class=tabs-scala-version sync=x', { 'Scala 2': 'a', 'Scala 3': 'b' })).faults,
    ).toEqual(['1:1 warning tag-arguments']);
  });
});

test('two versions of Scala 2 are no group of the family', () => {
  expect(families(render(writers.MkDocs(['Scala 2.12', 'Scala 2.13', 'Scala 3'])))).toEqual([undefined]);
});

test("a default that the family's overrules is reported", () => {
  const page = render('===+ "Scala 2"\n    a\n=== "Scala 3"\n    b');
  expect([page.faults, groups(page)[0].dataDefault]).toEqual([['1:1 warning default-tab'], 'scala-3']);
});

describe("Docusaurus's group", () => {
  test('takes labels and order from values, and its first tab from defaultValue', () => {
    const page = render(
      `import Tabs from '@theme/Tabs';\nimport Item from '@theme/TabItem';\n\n<Tabs\n  defaultValue="p"\n  values={[\n    {label:'Fig', value:'f'},\n    {label: "Plum's", value: 'p'},\n  ]}\n>\n  <Item value="p">a</Item>\n  <Item value="f">b</Item>\n  <Item value="x">c</Item>\n</Tabs>`,
    );
    expect([page.faults, page.panels, page.text]).toEqual([[], ['Fig: b', "Plum's: a", 'x: c'], 'b a c']);
    expect(groups(page)[0].dataDefault).toBe('p');
  });

  test('nests, and ends at tags that are indented under a list or stand on a lazy line', () => {
    const inner = indent(writers.Docusaurus(['C', 'D']), '    ');
    const page = render(
      `<Tabs>\n<TabItem value="A">\n${inner}\n\n- a\n  </TabItem>\n<TabItem value="B">\n> b\n</TabItem>\n</Tabs>\n\n    code`,
    );
    expect([page.faults, page.panels]).toEqual([[], ['A: C D a', 'C: C', 'D: D', 'B: b']]);
    expect(page.code).toEqual(['C', 'D', 'code']);
  });

  test('shows text between its tabs, with a warning', () => {
    const page = render(
      '<Tabs>\n<TabItem value="A">a</TabItem>\n\nLost.\n\n<TabItem value="B">b</TabItem>\n</Tabs>',
    );
    expect([page.faults, page.text]).toEqual([['4:1 warning text-between-tabs'], 'a b Lost.']);
  });

  test.each([
    ['<Tabs>\n<TabItem value="A">\na\n<TabItem value="B">b</TabItem>\n</Tabs>', '2:1 error unclosed-tag'],
    ['<Tabs>\n<TabItem value="A">a</TabItem>', '1:1 error unclosed-tag'],
    ['a\n\n</Tabs>', '3:1 error stray-tag'],
    ['<TabItem value="A">a</TabItem>\n<TabItem value="B">b</TabItem>', '1:1 warning tab-outside-tabs'],
  ])('gives one message for %j', (written, fault) => {
    const page = render(written);
    expect(page.faults).toEqual([fault]);
    expect(page.diagnostics[0].message).toMatch(/<\/?Tab/);
  });
});

test("MkDocs's neighbours form a group, ! starts another and + selects", () => {
  const page = render(
    '=== "A"\n    a\n===+ "B"\n    b\n\n    === "C"\n        c\n===! "D"\n    d\n=== ":material-jar: E"\n    e\nafter',
  );
  expect(page.panels).toEqual(['A: a', 'B: b c', 'C: c', 'D: d', 'E: e']);
  expect(groups(page).map((group) => group.dataDefault)).toEqual(['b', undefined, 'd']);
});

test("pymdownx's options start a group and select a tab", () => {
  const page = render(
    '/// tab | A\na\n///\n/// tab | B\n    new: true\n\nb\n///\n/// tab | C\n    select: True\n\nc\n///',
  );
  expect(page.panels).toEqual(['A: a', 'B: b', 'C: c']);
  expect(groups(page).map((group) => group.dataDefault)).toEqual([undefined, 'c']);
});

test("a fence in VitePress's group with no label is named by its language", () => {
  const page = render(`::: code-group\n${fence('a', 'js{1}')}\n${fence('b', '')}\n:::`);
  expect(page.panels).toEqual(['js: a', 'txt: b']);
});

test('an unclosed code group is reported, and ends at the next container', () => {
  const page = render(`::: code-group\n${fence('a', 'text [A]')}\n\n::: tip\nb\n:::\n\n${fence('c')}`);
  expect([page.faults, page.panels]).toEqual([['1:1 warning unclosed-block'], ['A: a']]);
});

test("messages about <Tab> quote its syntax, not the tags'", () => {
  const { diagnostics } = render('<Tabs class="tabs-scala-version">\n<Tab label="Scala 2">a</Tab>\n</Tabs>', {
    mdx: true,
  });
  expect(diagnostics[0].hint).toBe('Add <Tab label="Scala 3">, or remove class="tabs-scala-version".');
});

describe('in a partial family', () => {
  const system = (label) => render(tabs('g class=platform-os-options', { Linux: 'a', [label]: 'b' }));

  test('another label is a tab of its own, which the reader can choose', () => {
    const page = system('Autre');
    expect([page.faults, page.panels]).toEqual([[], ['Linux: a', 'Autre: b']]);
    expect(groups(page)[0].dataVersions).toContain('autre');
  });

  test('a label that looks misspelt is a warning', () => {
    expect(system('Windos').diagnostics).toMatchObject([
      { severity: 'warning', hint: "Did you mean 'Windows'?" },
    ]);
  });
});

test.each([
  ['text between tabs', '{% tabs g %}\nLost.\n{% tab A %}a{% endtab %}\n{% endtabs %}', 'text-between-tabs'],
  ['an empty group', '{% tabs g %}\n{% endtabs %}', 'empty-group'],
  ['labels that differ in case', tabs('g', { sbt: 'a', SBT: 'b' }), 'repeated-label'],
  ['a class in place of a name', tabs('class=wide', { A: 'a', B: 'b' }), 'tag-arguments'],
  ["a family's labels in lower case", tabs('g', { 'scala 2': 'a', 'scala 3': 'b' }), 'missing-class'],
  [
    'one version beside a second class',
    tabs('g class="tabs-scala-version wide"', { 'Scala 2': 'a' }),
    'missing-label',
  ],
])('%s, which docs.scala-lang.org builds, is an error only outside a Jekyll site', (_, written, code) => {
  expect(render(written, jekyll).diagnostics).toMatchObject([{ severity: 'warning', code }]);
  expect(render(written).diagnostics).toMatchObject([{ severity: 'error', code }]);
});

describe('text for one version', () => {
  const only = (page) =>
    page
      .having('dataVersion')
      .map(({ tagName, properties }) => `${tagName} ${properties.dataOnly} ${properties.dataFamily}`);

  test.each([false, true])('stands in a sentence or around blocks (MDX: %s)', (mdx) => {
    const page = render(
      "Write {% only 'scala 3' %}*given*{% endonly %}.\n\n{% only sbt %}\n## Build\n\n- a\n{% endonly %}\n\n<Aside>b {% only Linux %}c{% endonly %}</Aside>",
      { mdx },
    );
    expect(only(page)).toEqual(['span Scala 3 scala-version', 'div sbt build-tool', 'span Linux os']);
    expect(page.texts('p')[0]).toBe('Write Scala 3given.');
  });

  test('can follow a synced group of the page', () => {
    const page = render(
      `{% only Fig %}a{% endonly %}\n\n${writers.Docusaurus(['Plum', 'Fig'], 'groupId="fruit"')}`,
    );
    expect(only(page)).toEqual(['div Fig fruit']);
  });

  test('with an unknown label is an error that suggests the nearest', () => {
    expect(render("a {% only 'Scalla 3' %}b{% endonly %}").diagnostics).toMatchObject([
      { line: 1, column: 3, severity: 'error', code: 'unknown-label', hint: "Did you mean 'Scala 3'?" },
    ]);
  });

  test('that is never closed is an error at its tag', () => {
    expect(render("a\n\nb {% only 'Scala 3' %}c").faults).toEqual(['3:3 error unclosed-tag']);
  });
});

test.each([
  "{%-\ttabs\ta %}\n{% tab 'A' %}\nx\n{% endtab %}\n{% endtabs %}",
  '<Tabs>\n<Tab label="A">x</Tab>\n</Tabs>',
  "import T from '@theme/Tabs';\nimport I from '@theme/TabItem';\n\n<T>\n<I value=\"a\">x</I>\n</T>",
  '> === "A"\n>\n>     x',
  '///Tab | A\nx\n///',
  ':::Code-Group\n```js [A]\nx\n```\n:::',
])('the dev server sees without parsing that %j has tabs', (markdown) => {
  expect(render(markdown, { dialect: { componentsInMarkdown: true } }).groups).toHaveLength(1);
  expect(mayHaveTabs(markdown)).toBe(true);
  expect(mayHaveTabs('A page about tabs.')).toBe(false);
});

test('a tag that a label or title talks about stays text, in the page and in its copy', () => {
  const page = render(
    '=== "The <head> tag"\n    x\n=== "List<String> <b>now</b>"\n    y\n\n:::tip Use Option<String> in a <div>\nA Vec<T> in the <body>.\n:::',
    { data: { wantsMarkdown: true } },
  );
  expect(page.groups[0].labels).toEqual(['The <head> tag', 'List<String> now']);
  expect(page.text).toBe('x y Use Option<String> in a <div> A Vec<T> in the <body>.');
  expect(page.markdown.match(/.?<\w+>/g)).toEqual(
    ['head', 'String', 'String', 'div', 'T', 'body'].map((name) => `\\<${name}>`),
  );
});

test("a misspelt class is an error, also where the family's class may be left out", () => {
  const python = {
    className: 'tabs-python',
    param: 'python',
    labels: ['Old', 'New'],
    default: 'New',
    withoutClass: 'allowed',
  };
  const withClass = (name) => render(tabs(`a class=${name}`, { Old: 'a', New: 'b' }), { families: [python] });
  expect(withClass('tabs-pyhton').diagnostics).toMatchObject([
    {
      severity: 'error',
      code: 'missing-class',
      hint: 'Did you mean class=tabs-python, not class=tabs-pyhton?',
    },
  ]);
  expect(withClass('wide').faults).toEqual([]);
});

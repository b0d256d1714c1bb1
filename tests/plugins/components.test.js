import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { render } from '../support/rendered.js';

const docusaurus = { dialect: { componentsInMarkdown: true, headingIds: 'github' } };
const withClass = (page, name) =>
  page.having('className').filter(({ properties }) => properties.className.includes(name));
const links = (page) => page.all('a').map(({ properties }) => properties.href);

describe.each([
  ['Markdown', {}],
  ['MDX', { mdx: true }],
])("Starlight's components in %s", (_, settings) => {
  const page = (body) => {
    const names = 'Steps, Card, CardGrid, LinkCard, LinkButton, Badge, Icon, FileTree, Code';
    const result = render(`import { ${names} } from '@astrojs/starlight/components';\n\n${body}`, settings);
    expect([result.faults, result.imports, result.tree]).toEqual([[], [], undefined]);
    return result;
  };

  test('give numbered steps', () => {
    const steps = page('<Steps>\n1. Boil\n2. Pour\n</Steps>');
    expect([withClass(steps, 'tt-numbered-steps').length, steps.texts('li')]).toEqual([1, ['Boil', 'Pour']]);
  });

  test('give cards, whose links are checked like any other', () => {
    const cards = page(
      '<CardGrid>\n\t<Card title="Jam">*Sweet*</Card>\n\t<LinkCard\n\t\ttitle="Jars &amp; lids"\n\t\thref="/jars"\n\t\tdescription="Glass"\n\t/>\n</CardGrid>',
    );
    expect([cards.text, withClass(cards, 'tt-box').length]).toEqual(['Jam Sweet Jars & lids Glass', 2]);
    expect(cards.links).toMatchObject([{ url: '/jars', line: 5 }]);
  });

  test('give buttons and icons', () => {
    const result = page(
      'Go <LinkButton href="/jars" icon="right-arrow">on</LinkButton> <Icon name="star" label="Best" /> <Icon name="github" />',
    );
    expect([result.text, links(result)]).toEqual(['Go on → ★ github', ['/jars']]);
  });

  test("give a badge that is no part of its heading's id", () => {
    const { headings } = page('## Lids<Badge text="New" variant="tip" />');
    expect(headings).toMatchObject([{ id: 'lids', text: 'Lids' }]);
  });

  test('give a tree of files, whose names keep their dashes', () => {
    const tree = page('<FileTree>\n\n- src\n  - a--b.js the *entry*\n  - ...\n\n</FileTree>');
    expect(tree.text).toBe('src/ a--b.js the entry ...');
  });

  test('give a block of code', () => {
    const result = page('<Code code={`let a;\nlet b;`} lang="js" title="a.js" ins={2} />');
    expect(result.code).toEqual(['let a;\nlet b;']);
    expect([result.having('dataCodeTitle').length, result.having('dataLine')[0].properties.dataLine]).toEqual(
      [1, 'added'],
    );
  });
});

test('steps and link cards can be written in plain Markdown', () => {
  const page = render(
    '::: steps\n1. Boil\n:::\n\n::: cards\n- [Jars](jars.md): made of *glass*\n- [Lids](lids.md)\n:::',
  );
  expect([page.faults, page.text, links(page)]).toEqual([
    [],
    'Boil Jars made of glass Lids',
    ['jars.md', 'lids.md'],
  ]);
  expect(['tt-numbered-steps', 'tt-link-box'].map((name) => withClass(page, name).length)).toEqual([1, 2]);
});

test('steps with no numbered list are reported', () => {
  const page = render('::: steps\n- Boil\n:::');
  expect([page.faults, page.text]).toEqual([['1:1 warning block-content'], 'Boil']);
});

describe('a Docusaurus page', () => {
  test('has Markdown inside indented HTML', () => {
    const page = render(
      '<details>\n    <summary>Why *jam*?</summary>\n    It **keeps**.<br>\n</details>',
      docusaurus,
    );
    expect([page.faults, page.texts('summary'), page.texts('p'), page.code]).toEqual([
      [],
      ['Why jam?'],
      ['It keeps.'],
      [],
    ]);
  });

  test("has JSX's attributes", () => {
    const page = render('<div className="a" style={{ marginTop: 4, opacity: 1 }}>b</div>', docusaurus);
    expect(page.all('div')[0].properties).toEqual({ className: ['a'], style: 'margin-top: 4px; opacity: 1' });
  });

  test('has comments of both kinds, and heading ids of both kinds', () => {
    const page = render(
      "## A {#one}\n## B {/* #two */}\n\n{/* it's\n\nhidden */}\n<!-- so is\n\nthis -->\nc",
      { dialect: { ...docusaurus.dialect, headingIdComments: true } },
    );
    expect([page.faults, page.text, page.headings.map(({ id }) => id)]).toEqual([
      [],
      'A B c',
      ['one', 'two'],
    ]);
  });

  test('shows the constants that it exports', () => {
    const page = render(
      "export const jar = {\n  size: 'large',\n};\n\nA {jar.size} {set} of Map<K, V>.",
      docusaurus,
    );
    expect([page.faults, page.text]).toEqual([[], 'A large {set} of Map<K, V>.']);
  });
});

describe('what is not supported gives one warning at its line', () => {
  test.each([
    ['a component', 'a\n\n<Chart kind="pie">\n\n*b*\n\n</Chart>', {}, '3:1', 'a Shown only in part: Chart b'],
    ['a component in MDX', 'a <Chart>b</Chart>', { mdx: true }, '1:3', 'a b'],
    [
      "a theme's component",
      "import Chart from '@theme/Chart';\n\n<Chart>b</Chart>",
      { mdx: true },
      '3:1',
      'Shown only in part: Chart b',
    ],
    ["a theme's import", "a\n\nimport { useColor } from '@docusaurus/theme-common';\n\nb", {}, '3:1', 'a b'],
    [
      "a page's React component",
      'export const Hi = () => (\n  <b>x</b>\n);\n\n<Hi>a</Hi>',
      docusaurus,
      '5:1',
      'a',
    ],
    [
      "a site's component with the name of one of ours",
      "import Card from '@site/src/Card';\n\n<Card>a</Card>",
      docusaurus,
      '3:1',
      'Shown only in part: Card a',
    ],
    ['an attribute', '<Aside titel="Hot" icon="x">a</Aside>', {}, '1:1', 'Note a'],
    ['an expression', 'a {props.name}', docusaurus, '1:3', 'a Not shown here: props.name'],
    ['a computed attribute', '<img src={logo} alt="" />\n\na', docusaurus, '1:1', 'a'],
    ["mkdocstrings's directive", '::: jars.Lid\n\na', {}, '1:1', '::: jars.Lid a'],
    ['a leaf directive', '::video[Jam]{id=1}', {}, '1:1', '::video[Jam]{id=1}'],
    ['emoji codes', 'a\nb :tada: :smile:', {}, '2:3', 'a b :tada: :smile:'],
    ['keys', 'Press ++ctrl+c++.', {}, '1:7', 'Press ++ctrl+c++.'],
  ])('%s', (_, written, settings, place, text) => {
    const page = render(written, settings);
    expect([page.faults, page.text, page.imports]).toEqual([[`${place} warning unsupported`], text, []]);
  });
});

test('prose and HTML that only look like components stay as they are', () => {
  const page = render(
    'A List<Card> for <Your name>.\n\nimport the jars from Spain\n\n<Details>\n<Summary>More</Summary>\n</Details>',
  );
  expect([page.faults, page.text]).toEqual([
    [],
    'A List<Card> for <Your name>. import the jars from Spain More',
  ]);
  expect(page.texts('summary')).toEqual(['More']);
});

test("an MDX page's own component wins over ours of that name, and its import stays", () => {
  const page = render(
    "import Card from './Card.astro';\nimport { Badge } from '@astrojs/starlight/components';\n\n<Card>a</Card>",
    { mdx: true },
  );
  expect([page.faults, page.imports.map(({ specifier }) => specifier)]).toEqual([[], ['./Card.astro']]);
  expect(page.tree).toContain('"name":"Card"');
});

test('[[toc]] and [TOC] list the headings', () => {
  expect(['[[toc]]', '[TOC]'].map((mark) => render(`${mark}\n\n## Jam`).texts('li'))).toEqual([
    ['Jam'],
    ['Jam'],
  ]);
});

test("the manual's examples of callouts, steps and text for one version give no message", () => {
  const manual = readFileSync(new URL('../../docs/writing.md', import.meta.url), 'utf8');
  const examples = Array.from(manual.matchAll(/^```md\n([^]*?)^```/gm), ([, example]) => render(example));
  expect(examples.map(({ faults }) => faults)).toEqual([[], [], [], []]);
  expect(examples.map(({ text }) => text).join()).not.toMatch(/:::|\{%|\[!/);
});

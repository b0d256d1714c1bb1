import { expect, test } from 'vitest';
import { versions } from '../support/markdown.js';
import { render } from '../support/rendered.js';

const mdx = (text) => render(text, { mdx: true });
const components = (attributes, ...labels) =>
  `<Tabs ${attributes}>\n${labels.map((label) => `  <Tab label="${label}">\n    text\n  </Tab>\n`).join('')}</Tabs>\n`;

test('tags and components give the same groups, ids and text as a Markdown page', () => {
  const facts = ({ groups, ids, families, passages, diagnostics }) => ({
    groups,
    ids,
    families,
    passages,
    diagnostics,
  });
  const expected = facts(render(versions('g', 'text', 'text')));
  expect(facts(mdx(versions('g', 'text', 'text')))).toEqual(expected);
  expect(facts(mdx(components('id="g" class="tabs-scala-version"', 'Scala 2', 'Scala 3')))).toEqual(expected);
});

test('components may share a line, and a group needs no id', () => {
  const { groups } = mdx('<Tabs>{/* why */}<Tab label="A">a</Tab><Tab label="B" default>b</Tab></Tabs>');
  expect(groups).toMatchObject([{ id: 'tabs-1', labels: ['A', 'B'] }]);
});

test('tags take JSX and expressions in their tabs', () => {
  const page = mdx(versions('g', '- {1 + 1} <b>two</b>', "<div style={{ color: 'red' }}>x</div>"));
  expect([page.faults, page.groups.length]).toEqual([[], 1]);
});

test.each([
  [
    'an unknown label',
    components('id="g" class="tabs-scala-version"', 'Scala 2', 'Scala 4'),
    '5:3 error unknown-label',
  ],
  ['a missing class', components('id="g"', 'Scala 2', 'Scala 3'), '1:1 error missing-class'],
  ['a repeated label', components('id="g"', 'A', 'A'), '5:3 error repeated-label'],
  ['an empty group', components('id="g"'), '1:1 error empty-group'],
  ['a tab on its own', 'Text.\n\n<Tab label="A">a</Tab>', '3:1 error tab-outside-tabs'],
  ['a tab with no label', '<Tabs>\n<Tab>a</Tab>\n</Tabs>', '2:1 error tag-arguments'],
  ['a misspelt attribute', '<Tabs>\n<Tab lable="A">a</Tab>\n</Tabs>', '2:6 error tag-arguments'],
  ['text between tabs', '<Tabs>\nlost\n<Tab label="A">a</Tab>\n</Tabs>', '2:1 error text-between-tabs'],
  ['an unclosed element', 'Text.\n\n<Tabs>\n<Tab label="A">\na\n</Tab>\n', '3:1 error mdx'],
  ['an unclosed expression', 'a { b', '1:6 error mdx'],
])('%s is one error at its place', (_, text, fault) => {
  expect(mdx(text).faults).toEqual([fault]);
});

test.each([
  ['with computed labels', '<Tabs>{names.map((name) => <Tab label={name} />)}</Tabs>'],
  ["of the author's own", `import { Tabs, Tab } from './mine.js';\n\n${components('', 'A', 'A')}`],
])('components %s are left to run', (_, text) => {
  expect(mdx(text)).toMatchObject({ groups: [], diagnostics: [] });
});

test.each(['xlink:href="a.svg#b"', 'xlinkHref="a.svg#b"', 'xlink:href="a.svg#b" x={1 + 1}'])(
  'the address in %s is checked',
  (attributes) => {
    const page = render(`<svg><use ${attributes} /></svg>`, { mdx: true });
    expect(page.links.map(({ url }) => url)).toEqual(['a.svg#b']);
  },
);

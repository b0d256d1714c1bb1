import { describe, expect, test } from 'vitest';
import { fence, versions } from '../support/markdown.js';
import { render, textOf } from '../support/rendered.js';

const draw = (code, settings) => render(fence('mermaid', code), settings);
const labels = (page) => page.texts('text').filter(Boolean);
const described = (page) => textOf(page.all('desc')[0]);
/** The lines between nodes, without those inside a marker. */
const links = (page) =>
  page.all('polyline').filter(({ properties }) => properties.stroke !== 'var(--_arrow)');

const kinds = {
  flowchart: ['graph TD\nJar --> Lid', ['Jar', 'Lid']],
  sequence: ['sequenceDiagram\nCook->>Pot: Stir', ['Cook', 'Pot', 'Stir']],
  state: ['stateDiagram-v2\n[*] --> Cold\nCold --> Hot : heat\nHot : Boiling', ['heat', 'Cold', 'Boiling']],
  class: [
    'classDiagram\nclass Jar~T~ {\n+size: Int\n+open(): Lid\n}\nJar<|--Pot',
    ['Jar<T>', '+ size: Int', '+ open(): Lid', 'Pot'],
  ],
  ER: ['erDiagram\nJAR }o--|| SHELF : "stands on"', ['JAR', 'SHELF', 'stands on']],
};

describe.each(Object.entries(kinds))('a %s diagram', (_, [code, expected]) => {
  test('is drawn with its labels as text, a name, and no style, script or address', () => {
    const page = draw(code);
    expect([page.faults, page.code, labels(page)]).toEqual([[], [], expected]);
    expect(page.all('svg')[0].properties).toMatchObject({ role: 'img', ariaLabel: 'Diagram' });
    expect(page.html).not.toMatch(/<style|<script| style=|@import|https:|data-(?!enlarge)/);
  });
});

describe('a flowchart', () => {
  test.each([
    ['graph LR; A-->B; B-.->C;', 'A → B; B → C'],
    ['flowchart\nA --> B\nB[Later]', 'A → Later'],
    ['graph TD\nA & B -- yes --> C ==>|"a | b"| D', 'A → C: yes; B → C: yes; C → D: a | b'],
    ['graph TD\nA["Seq[Int] (all)"] <--> é{"a #quot;b#quot;"} --- B', 'Seq[Int] (all) ↔ a "b"; a "b" — B'],
    ['graph TD\nA("*.md, *.js<br/>two") ---> style %% why', '*.md, *.js two → style'],
    ['graph TD\nA --> B\nsubgraph S [Shelf]\nB\nend\nA --> S', 'Shelf: B; A → B; A → Shelf'],
  ])('is read as Mermaid reads it: %j', (code, description) => {
    const page = draw(code);
    expect([page.faults, described(page)]).toEqual([[], description]);
    expect(links(page)).toHaveLength(description.match(/[→↔—]/g).length);
  });

  test('keeps the direction and kind of each link in a cycle', () => {
    const looks = links(draw('graph TD\nA --> B\nB -.-> A\nA --> C')).map(({ properties }) => {
      const heights = properties.points.split(' ').map((point) => Number(point.split(',')[1]));
      const pointsDown = heights[0] < heights.at(-1) === Boolean(properties.markerEnd);
      return `${properties.strokeDashArray ? 'dotted' : 'solid'} ${pointsDown ? 'down' : 'up'}`;
    });
    expect(looks.sort()).toEqual(['dotted up', 'solid down', 'solid down']);
  });

  test("takes the hue of the author's colours, and nothing else from a style", () => {
    const page = draw('graph TD\nA:::hot --> B\nclassDef hot fill:#f96\nstyle B fill:url(/a.svg)');
    expect(page.all('rect').map(({ properties }) => properties.fill)).toEqual([
      expect.stringMatching(/^light-dark\(oklch\(from #f96/),
      'var(--_node-fill)',
    ]);
  });
});

test("a subgraph's long title is set on two lines inside it", () => {
  const page = draw('graph TD\nsubgraph S [The potters own shelf]\nA\nend');
  expect(page.texts('tspan')).toEqual(['The potters', 'own shelf']);
});

test('a sequence diagram has room for its text, and keeps notes and numbers', () => {
  const page = draw(
    'sequenceDiagram\nautonumber\nNote over A: First\nA->>+parser: aVeryLongNameOfAMethodThatCannotWrap()\nloop Daily\nparser--xA: No\nend',
  );
  expect(labels(page)).toEqual([
    'A',
    'parser',
    'First',
    '1. aVeryLongNameOfAMethodThatCannotWrap()',
    '2. No',
    'loop [Daily]',
  ]);
  const [first, second] = page.all('tspan').map(({ properties }) => Number(properties.x));
  expect(second - first).toBeGreaterThan(38 * 6);
});

test.each(['graph TD\nA["<img src=x> List<T>"]', 'sequenceDiagram\nA->>A: <img src=x> List<T>'])(
  'markup in a label stays text: %j',
  (code) => {
    const page = draw(code);
    expect([page.all('img'), labels(page).at(-1)]).toEqual([[], '<img src=x> List<T>']);
  },
);

test('a diagram is named and described by its own words', () => {
  const page = draw('---\ntitle: Jam\n---\ngraph TD\naccTitle: Making jam\naccDescr {\nBoil it.\n}\nA --> B');
  const { ariaLabel } = page.all('svg')[0].properties;
  expect([page.texts('figcaption'), ariaLabel, described(page)]).toEqual([['Jam'], 'Making jam', 'Boil it.']);
});

test.each([false, true])('the same diagram in two tabs has ids of its own in each (MDX: %s)', (mdx) => {
  const diagram = fence('mermaid', 'graph TD\nA --> B');
  const page = render(versions('g', diagram, diagram), { mdx });
  const ids = page.all('marker').map(({ properties }) => `url(#${properties.id})`);
  const used = links(page).map(({ properties }) => properties.markerEnd);
  expect([new Set(ids).size, new Set(used).size]).toEqual([ids.length, 2]);
  expect(ids).toEqual(expect.arrayContaining(used));
});

test.each([
  ['pie\n"a": 1', "'pie' is not a flowchart"],
  ['graph TD', 'it is empty'],
  ['graph TD\nA --> B\nclick A "/a.html"', `'click A "/a.html"' in its line 3 is not supported`],
  ['graph TD\nA --o B', 'line 2'],
  ['graph TD\nA --> B[Open', 'line 2'],
  ['graph TD\nA@{ shape: doc }', 'line 2'],
  ['graph TD\nsubgraph S\nA', "'subgraph S' in its line 2 is never closed"],
  ['graph TD\nClay--oPot-->Shop', "in its line 2 has an 'o' or 'x' against a link"],
  ['graph TD\nA---xylem', "'o' or 'x'"],
  ['graph TD\nA-.-oven', "'o' or 'x'"],
  ['graph TD\nA--no-->B', "'o' or 'x'"],
  ['graph TD\nA(-Ellipse-)', 'line 2'],
  ['graph TD\nA["x<sup>2</sup>"]', '<sup> in a label'],
  [`graph TD\nsubgraph S [${'Long words '.repeat(9)}]\nA\nend`, 'too long'],
  ['stateDiagram-v2\nA --> [*] : a longer label, with a comma\nB --> C : hot', 'its layout failed'],
  [`graph TD\n${Array.from({ length: 201 }, (_, index) => `N${index}`).join('\n')}`, 'more than 200 boxes'],
  [`graph TD\n${'A --> B\n'.repeat(201)}`, 'more than 200 links'],
  [`classDiagram\n${'A --> B\n'.repeat(201)}`, 'more than 200 links'],
  ['sequenceDiagram\nAnn->>()Bo: clay', 'line 2'],
  ['sequenceDiagram\nBo()->>Ann: pot', 'line 2'],
  ['sequenceDiagram\nAnn->>Bo: clay; and water', "'and water' in its line 2"],
  ['sequenceDiagram\nAnn->>Bo: fire pot #12', "'#35;'"],
  ['stateDiagram-v2\nA --> B;', 'line 2'],
  ['erDiagram\nJAR ||--o{ LID : goes with', 'line 2'],
  ['sequenceDiagram\nbox Kitchen\nparticipant A\nend', 'line 2'],
  ['sequenceDiagram\nloop\nA->>B: Hi', 'never closed'],
  ['stateDiagram-v2\nA --> B\nnote right of A : Hot', 'line 3'],
  ['classDiagram\nnote "Hot"', 'line 2'],
  ['erDiagram\nJAR one to many LID : has', 'line 2'],
])('what cannot be drawn in full stays as code, with a warning (%#)', (code, reason) => {
  const page = draw(code);
  expect([page.faults, page.code, page.all('svg')]).toEqual([['1:1 warning undrawn-diagram'], [code], []]);
  expect(page.diagnostics[0].message).toContain(reason);
});

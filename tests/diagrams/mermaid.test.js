import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fence } from '../support/markdown.js';
import { render } from '../support/rendered.js';
import { generated } from './generated.js';
import { faultsOf } from './judge.js';
import { written } from './written.js';

const draw = (code) => render(fence('mermaid', code));
const svgOf = (page) => page.all('svg')[0];

describe("a drawing has Mermaid's boxes, links and labels, each in its place", () => {
  test.each(Object.entries(written))('with %s', async (_, code) => {
    const page = draw(code);
    expect(page.diagnostics).toEqual([]);
    expect(await faultsOf(code, svgOf(page))).toEqual([]);
  });

  test.each(Object.keys(generated))(
    'in generated %s diagrams, of which nine in ten are drawn',
    async (kind) => {
      const codes = await fc.sample(generated[kind], {
        seed: 2,
        numRuns: kind.startsWith('large') ? 10 : 30,
      });
      let drawn = 0;
      for (const code of codes) {
        const page = draw(code);
        const svg = svgOf(page);
        expect(page.faults, code).toEqual(svg ? [] : ['1:1 warning undrawn-diagram']);
        if (!svg) continue;
        drawn += 1;
        expect(await faultsOf(code, svg), code).toEqual([]);
      }
      expect(drawn / codes.length).toBeGreaterThanOrEqual(0.9);
    },
  );
});

describe('the judge', () => {
  test.each([
    ['graph TD\nA --> B', 'graph TD\nB --> A', 'missing normal line'],
    ['graph TD\nA --> B', 'graph TD\nA -.-> B', 'missing dotted line'],
    ['graph TD\nA -->|yes| B --> C', 'graph TD\nA --> B -->|yes| C', 'label not at its line'],
    ['graph TD\nsubgraph S\nA\nend\nB', 'graph TD\nsubgraph S\nA\nB\nend', 'missing box: B in S'],
    ['stateDiagram-v2\n[*] --> A', 'stateDiagram-v2\nA --> [*]', 'missing box: ◉'],
    ['classDiagram\nA *-- B', 'classDiagram\nA o-- B', '(aggregation)'],
    ['erDiagram\nA ||--o{ B : has', 'erDiagram\nA ||--|{ B : has', '(oneOrMore)'],
    ['sequenceDiagram\nA->>B: x', 'sequenceDiagram\nA-)B: x', 'solid_point'],
  ])('does not take the drawing of %j for that of %j', async (drawn, code, fault) => {
    expect(String(await faultsOf(code, svgOf(draw(drawn))))).toContain(fault);
  });

  test('finds a line that stops short of its box', async () => {
    const code = 'graph TD\nA --> B';
    const svg = svgOf(draw(code));
    const { properties } = svg.children.find(({ tagName }) => tagName === 'polyline');
    properties.points = properties.points.replace(/[\d.]+$/, (y) => y - 10);
    expect(await faultsOf(code, svg)).toContain('extra normal line A (none) – nothing (arrow)');
  });
});

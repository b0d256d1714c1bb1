import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasErrors } from '../../src/diagnostics/diagnostic.ts';
import { withinTime } from '../../src/diagnostics/time-limit.ts';
import { soup } from '../support/soup.js';
import { render, renderPage } from '../support/rendered.js';

const seed = 1;

test.each([
  ['Markdown', false, 1000],
  ['MDX', true, 400],
])('any %s gives a page or an error at a place in it', (_, mdx, numRuns) => {
  const property = fc.property(soup, (text) => {
    const { diagnostics, html } = withinTime(() => renderPage(text, { mdx }));
    const lines = text.split('\n');
    for (const { code, line, column } of diagnostics) {
      expect(['unreadable', 'too-deep']).not.toContain(code);
      expect(column).toBeGreaterThan(0);
      expect(lines[line - 1]).toBeDefined();
    }
    if (hasErrors(diagnostics)) expect(html).toBe('');
    expect(html).not.toMatch(/[\uFDD3\uFDD4]/);
  });
  return fc.assert(property, { seed, numRuns });
});

/** Ways to write one word as a block. */
const blocks = [
  (word) => word,
  (word) => `- ${word}`,
  (word) => `1. a\n   - ${word}`,
  (word) => `> ${word}`,
  (word) => `## ${word}`,
  (word) => `| a |\n|---|\n| ${word} |`,
  (word) => `| ${word} | b |`,
  (word) => `<div>\n${word}\n</div>`,
  (word) => `<div>${word}`,
  (word) => `\`\`\`text\n${word}\n{% tab X %}{% endtab %}\n\`\`\``,
  (word) => `a\n: ${word}`,
  (word) => `${word} \` [ * <`,
  (word) => `${word}\n{: .a}`,
];

const { group } = fc.letrec((tie) => ({
  group: fc.record({
    prefix: fc.constantFrom('', '', '> ', '- '),
    tabs: fc.array(
      fc.record({
        block: fc.nat(blocks.length - 1),
        gap: fc.constantFrom('\n', '\n\n', ' \n'),
        indent: fc.constantFrom('', '', '  ', '     '),
        inner: fc.option(tie('group'), { maxDepth: 2, freq: 2, depthSize: 'small' }),
      }),
      { minLength: 1, maxLength: 3 },
    ),
  }),
}));

/** Writes a group, and notes in `wanted` the words that each panel must hold. */
function write({ prefix, tabs }, wanted) {
  const opening = `{% tabs g${wanted.length} %}\n`;
  const panels = tabs.map(({ block, gap, indent, inner }) => {
    const at = wanted.push([]) - 1;
    const nested = inner ? `\n\n${write(inner, wanted)}` : '';
    wanted[at] = wanted.slice(at).map((_, below) => `w${at + below}w`);
    return `${indent}{% tab T${at} %}${gap}${blocks[block](`w${at}w`)}${nested}${gap}${indent}{% endtab %}${gap}`;
  });
  const text = `${opening}${panels.join('')}{% endtabs %}`;
  return prefix + text.replaceAll('\n', `\n${prefix.replace('-', ' ')}`);
}

test("no panel's text is lost, or moved to another panel", () => {
  const property = fc.property(group, (shape) => {
    const wanted = [];
    const page = render(`${write(shape, wanted)}\n\nw99999w`);
    expect(page.faults).toEqual([]);
    expect(page.panels.map((panel) => panel.match(/w\d+w/g))).toEqual(wanted);
  });
  return fc.assert(property, { seed, numRuns: 200 });
});

test('leaving out any one tag is an error', () => {
  const property = fc.property(group, fc.nat(), (shape, pick) => {
    const text = write(shape, []);
    const tags = [...text.matchAll(/\{% (?:tabs g\d+|tab T\d+|endtabs|endtab) %\}(?=\s|$)/g)].filter(
      ({ index }) => text[index - 1] !== '}',
    );
    const { index, 0: tag } = tags[pick % tags.length];
    expect(hasErrors(render(text.slice(0, index) + text.slice(index + tag.length)).diagnostics)).toBe(true);
  });
  return fc.assert(property, { seed, numRuns: 150 });
});

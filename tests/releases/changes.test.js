import * as fc from 'fast-check';
import { fromHtml } from 'hast-util-from-html';
import { toString } from 'hast-util-to-string';
import { describe, expect, test } from 'vitest';
import { comparePages, readVersion } from '../../src/diff/pages.ts';
import { english } from '../../src/text/en.ts';
import { fence, page, tabs, versions } from '../support/markdown.js';
import { inFolders } from './sites.js';

function elementsIn(node, matches) {
  if (node.type === 'element' && matches(node)) return [node];
  return (node.children ?? []).flatMap((child) => elementsIn(child, matches));
}

const signOf = ({ tagName, properties }) =>
  ({ ins: '+', del: '-', added: '+', removed: '-' })[properties.dataBlock ?? properties.dataLine ?? tagName];

/** The guide from one release to the next: its entries, its outermost marks, and all its text. */
async function guideOf(before, after) {
  const asFiles = (given) => (typeof given === 'string' ? { 'a.md': page({ title: 'A' }, given) } : given);
  const tree = fromHtml(
    await (await inFolders({ '1.0': asFiles(before), '2.0': asFiles(after) })).html('/1.0/changes.html'),
  );
  const entries = elementsIn(tree, ({ properties }) => properties.dataChange);
  return {
    tree,
    entries: entries.map(
      ({ properties }) => `${properties.dataChange} ${properties.id.replace('change-', '')}`,
    ),
    marks: elementsIn(tree, signOf).map((node) => signOf(node) + toString(node)),
    text: entries.map(toString).join(),
  };
}

test.each([
  ['re-wrapped lines', 'Warm the kiln\nslowly.', 'Warm\nthe kiln slowly.'],
  ['re-wrapped Japanese', '窯をゆっくり\n温めます。', '窯を\nゆっくり温めます。'],
  ['another way to write a list', '- a\n- b', '* a\n\n* b'],
  ['another way to write a link', '[a](https://example.org)', '[a][1]\n\n[1]: https://example.org'],
  ['a comment', 'Text.', 'Text. <!-- Check this. -->'],
  ["a group's id", versions('a', 'Two.', 'Three.'), versions('b', 'Two.', 'Three.')],
  [
    'tabs in another order',
    tabs('a', { npm: 'One.', yarn: 'Two.' }),
    tabs('a', { yarn: 'Two.', npm: 'One.' }),
  ],
  [
    'a moved file, with its image and the links to it',
    { 'a.md': '# A\n\n[b](b.md)', 'b.md': '# B\n\nSee [a](a.md) and ![it](b.svg).', 'b.svg': '<svg/>' },
    {
      'a.md': '# A\n\n[b](x/c.md)',
      'x/c.md': '# B\n\nSee [a](../a.md) and ![it](c.svg).',
      'x/c.svg': '<svg/>',
    },
  ],
])('%s: no change', async (_, before, after) => {
  expect((await guideOf(before, after)).entries).toEqual([]);
});

test.each([
  [
    'words',
    'Warm the kiln to 600 degrees.',
    'Warm the empty kiln to 650 degrees.',
    ['+empty', '-600', '+650'],
  ],
  [
    'a version number',
    'It needs Java 1.8.0 or later.',
    'It needs Java 1.11.0 or later.',
    ['-1.8.0', '+1.11.0'],
  ],
  [
    'a paragraph',
    'One thing.\n\nThe end.',
    'One thing.\n\nSomething else.\n\nThe end.',
    ['+Something else.'],
  ],
  ['an item', '- clay\n- glaze\n- fire', '- clay\n- fire', ['-glaze']],
  [
    'a cell',
    '| a | b |\n|-|-|\n| cone six | 1200 |',
    '| a | b |\n|-|-|\n| cone six | 1222 |',
    ['-1200', '+1222'],
  ],
  [
    'a heading',
    '## Warm it\n\nSlowly, for an hour.',
    '## Heat it\n\nSlowly, for an hour.',
    ['-Warm', '+Heat'],
  ],
  [
    "only a link's address",
    'See [it](https://a.example).',
    'See [it](https://b.example).',
    ['-https://a.example', '+https://b.example'],
  ],
  [
    'indentation in code',
    fence('py', 'if a:\n  b()\nc()'),
    fence('py', 'if a:\n  b()\n  c()'),
    ['-c()', '+  c()'],
  ],
  ['text that looks like markup', 'Write `<a>` here.', 'Write `<script>` here.', ['-a', '+script']],
  ['a title', { 'a.md': '# Big kilns\n\nText.' }, { 'a.md': '# Small kilns\n\nText.' }, ['-Big', '+Small']],
  ['JavaScript in MDX', { 'a.mdx': '# A\n\nSum {1 + 1}.' }, { 'a.mdx': '# A\n\nSum {1 + 2}.' }, ['-1', '+2']],
])('a change of %s is marked', async (_, before, after, marks) => {
  expect(await guideOf(before, after)).toMatchObject({ entries: ['changed a'], marks });
});

test('an image with new content is a change, though its page is the same', async () => {
  const files = (colour) => ({ 'a.md': '# A\n\n![Chart](a.svg)', 'a.svg': `<svg fill="${colour}"/>` });
  const { tree } = await guideOf(files('red'), files('blue'));
  const images = elementsIn(tree, ({ tagName }) => tagName === 'img');
  expect(images.map(({ properties }) => properties.src)).toEqual(['/1.0/tour/a.svg', '/tour/a.svg']);
});

test('code is compared tab by tab, in lines and words, and what is far from a change is left out', async () => {
  const lines = (last) =>
    fence('scala', [...'abcdefgh'].map((name) => `val ${name} = 1`).join('\n') + `\nfire(kiln, ${last})`);
  const body = (last) => `Unrelated opening.\n\n## Firing\n\n${versions('v', lines('hot'), lines(last))}`;
  const { tree, marks, text } = await guideOf(body('hot'), body('cold'));
  expect(marks).toEqual(['-fire(kiln, hot)', '+fire(kiln, cold)']);
  expect(elementsIn(tree, ({ tagName }) => /ins|del/.test(tagName)).map(toString)).toEqual(['hot', 'cold']);
  expect(text).toMatch(/Firing.*Unchanged: Scala 2.*Scala 3.*val g/s);
  expect(text).not.toMatch(/Unrelated|val f/);
});

test('the guide is in reading order, with a removed page where it stood, and without an unlisted one', async () => {
  const numbered = (num, text) => page({ title: text, num }, text);
  const { entries } = await guideOf(
    { 'z.md': numbered(1, 'Zinc one'), 'gone.md': numbered(2, 'Gone'), 'a.md': numbered(3, 'Ash one') },
    {
      'z.md': numbered(1, 'Zinc two'),
      'a.md': numbered(2, 'Ash two'),
      'new.md': numbered(3, 'New'),
      'secret.md': page({ title: 'S', unlisted: true }),
    },
  );
  expect(entries).toEqual(['changed z', 'removed gone', 'changed a', 'added new']);
});

test('a change that a page repeats is shown once, with its count', async () => {
  const rules = (line) =>
    [...'abcde'].map((name) => `## Rule ${name}\n\nChecks the ${name} thing.\n\n${line}`).join('\n\n');
  const { marks, text } = await guideOf(rules('Debt: 5min'), `${rules('')}\n\nMore on it.`);
  expect(marks).toEqual(['-Debt: 5min', '+More on it.']);
  expect(text).toMatch(/^ChangedARule aDebt: 5min.*\b4\b.*Rule eMore on it\.$/);
});

test('a long new section shows its start, and the rest on request', async () => {
  const { tree } = await guideOf('Text.', `Text.\n\n## Glazes\n\nThe start.\n\n${'More words. '.repeat(30)}`);
  const [rest] = elementsIn(tree, ({ tagName }) => tagName === 'details');
  expect(toString(rest)).toMatch(/^Show allMore words/);
});

describe('for any two pages', () => {
  const words = fc
    .array(fc.constantFrom('kiln', 'clay', 'fire', 'glaze', '600', '<em>hot</em>', '<code>a.b</code>'), {
      minLength: 1,
      maxLength: 6,
    })
    .map((all) => all.join(' '));
  const several = (join) => fc.array(words, { minLength: 1, maxLength: 8 }).map(join);
  const block = fc.oneof(
    words.map((text) => `<p>${text}</p>`),
    several((items) => `<ul>${items.map((item) => `<li>${item}</li>`).join('')}</ul>`),
    several((lines) => `<pre><code>${lines.join('\n')}</code></pre>`),
    several(
      (cells) =>
        `<table><tbody>${cells.map((cell) => `<tr><td>${cell}</td><td>x</td></tr>`).join('')}</tbody></table>`,
    ),
  );
  const pairs = fc
    .array(block, { maxLength: 8 })
    .chain((shared) => fc.tuple(fc.subarray(shared), fc.subarray(shared)));
  const contentOf = (blocks) => fromHtml(blocks.join(''), { fragment: true }).children;
  const lettersOf = (node, without) => {
    if (node.type === 'text') return node.value.replace(/\s/g, '');
    const isLeftOut = node.type === 'element' && (signOf(node) === without || node.tagName === 'button');
    return isLeftOut ? '' : node.children.map((child) => lettersOf(child, without)).join('');
  };

  test('a comparison without its additions is the older, and without its removals the newer', async () => {
    const property = fc.property(pairs, (blocks) => {
      const [before, after] = blocks.map((each) => readVersion({ title: 'A' }, {}, contentOf(each)));
      const [older, newer] = blocks.map((each) => lettersOf({ children: contentOf(each) }, 'nothing'));
      const comparison = comparePages(before, after, { words: english, isInPlace: true });
      expect(comparison ? [lettersOf(comparison, '+'), lettersOf(comparison, '-')] : [newer, older]).toEqual([
        older,
        newer,
      ]);
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });
});

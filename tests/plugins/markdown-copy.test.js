import { expect, test } from 'vitest';
import { markdownFilesOf } from '../../src/output/markdown-files.ts';
import { contentOf } from '../support/content.js';
import { fence, page, tabs, versions } from '../support/markdown.js';

async function copiesOf(body, { name = 'a.md', ...options } = {}) {
  const { content } = await contentOf({ [name]: page({ title: 'A' }, body), 'b (1).md': '# B' }, options);
  const files = await markdownFilesOf(content);
  const text = async (path) => (await files.get(path)?.())?.replace('# A\n\n', '').trimEnd();
  return {
    files,
    all: await text('tour/a.md'),
    two: await text('tour/a.scala-2.md'),
    three: await text('tour/a.scala-3.md'),
  };
}

test("the whole copy has every tab under its label, and a version's copy only its own", async () => {
  const { all, two, three } = await copiesOf(`One.\n\n${versions('g', 'Old.', 'New.')}\nEnd.`);
  expect(all).toBe('One.\n\n**Scala 2**\n\nOld.\n\n**Scala 3**\n\nNew.\n\nEnd.');
  expect([two, three]).toEqual(['One.\n\nOld.\n\nEnd.', 'One.\n\nNew.\n\nEnd.']);
});

test('groups keep their place in a list, and other groups inside them keep their labels', async () => {
  const group = versions('g', 'Old.', tabs('t', { sbt: fence('sh', 'sbt run'), Other: 'None.' }));
  const { three } = await copiesOf(`1. Step\n\n${group.trimEnd().replace(/^/gm, '   ')}\n2. Next`);
  expect(three).toBe(
    '1. Step\n\n   **sbt**\n\n   ```sh\n   sbt run\n   ```\n\n   **Other**\n\n   None.\n2. Next',
  );
});

test.each([
  ['Liquid', '{{ page.title }} {% if true %}yes{% endif %}', 'A yes'],
  [
    "mdoc's modifiers",
    `${fence('scala mdoc:invisible', 'a')}\n${fence('scala mdoc:fail', 'b')}`,
    `${fence('scala', 'b')}\n\n(does not compile)`,
  ],
  ['link cards', '::: cards\n- [B](<b (1).md>)\n:::', '[B](/tour/b%20%281%29.html)'],
  ['a callout', ':::tip[Title]\nText.\n:::', '> [!TIP]\n>\n> **Title**\n>\n> Text.'],
  ['altDetails', "{% altDetails d 'More' %}\nText.\n{% endaltDetails %}", '**More**\n\nText.'],
  ["kramdown's marks", '* toc\n{:toc}\n\n## B {#c}\n\nJar\n: Holds jam.', '## B\n\n**Jar**\n\nHolds jam.'],
  [
    'a table and a footnote',
    '| a |\n| - |\n| b[^n] |\n\n[^n]: Note.',
    '| a     |\n| ----- |\n| b[^n] |\n\n[^n]: Note.',
  ],
])('%s become plain Markdown', async (_, body, expected) => {
  expect((await copiesOf(body)).all).toBe(expected);
});

test("links lead to the site's own address", async () => {
  const body = '[b](<b (1).md>) [c](#c) <a href="b (1).md">d</a> <https://x.org>';
  const { all } = await copiesOf(body, { site: 'https://example.org', base: '/docs/' });
  const b = 'https://example.org/docs/tour/b%20%281%29.html';
  expect(all).toBe(
    `[b](${b}) [c](https://example.org/docs/tour/a.html#c) <a href="${b}">d</a> <https://x.org>`,
  );
});

test('an MDX page leaves its exports and elements behind', async () => {
  const body = 'export const n = 1;\n\n<div>\n  Some <a href="https://x.org/a">text</a>{/* why */}.\n</div>';
  expect((await copiesOf(body, { name: 'a.mdx' })).all).toBe('Some [text](https://x.org/a).');
});

test('the options turn the copies and the page of differences off', async () => {
  expect((await copiesOf('Text.', { markdownCopies: false })).files.size).toBe(0);
  const files = { 'a.md': page({ title: 'A' }, versions('g', fence('', 'a'), fence('', 'b'))) };
  expect((await contentOf(files)).routeAt('/tour/differences.html').kind).toBe('differences');
  expect((await contentOf(files, { differences: false })).routeAt('/tour/differences.html')).toBeUndefined();
});

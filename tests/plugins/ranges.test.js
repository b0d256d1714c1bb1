import { expect, test } from 'vitest';
import { contentOf } from '../support/content.js';
import { page } from '../support/markdown.js';

async function rangesIn(body, others = {}) {
  const { checked } = await contentOf({ 'a.md': page({ title: 'A' }, body), ...others });
  return checked.map(({ at, endLine, endColumn }) => (endLine ? `${at} to ${endLine}:${endColumn}` : at));
}

test("a diagnostic ends where its node does, in the author's file", async () => {
  expect(await rangesIn('{% assign x = 1 %}See {% endtabs %} here.')).toEqual(['a.md:4:23 to 4:36']);
});

test('a diagnostic in an include ends there too', async () => {
  const include = { '_includes/part.md': 'Text.\n\n```nothing-known\nx\n```' };
  expect(await rangesIn('{% include part.md %}', include)).toEqual(['_includes/part.md:3:1 to 5:4']);
});

test('a diagnostic has no end if that lies in another file', async () => {
  const include = { '_includes/end.md': 'x\n```' };
  expect(await rangesIn('```nothing-known\n{% include end.md %}', include)).toEqual(['a.md:4:1']);
});

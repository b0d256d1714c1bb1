import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'prettier';
import { describe, expect, test } from 'vitest';
import { checkout } from '../support/command.js';
import { fence } from '../support/markdown.js';
import { render } from '../support/rendered.js';

const prose = 'This sentence is long enough to be wrapped, as it goes on for well over eighty characters.';
const code = fence('text', 'a  b');
const indented = (text) => text.replace(/^(?=.)/gm, '    ');
const spaced = (...parts) => parts.join('\n\n');

/** The syntaxes that the manual gives in its tables, with the blank lines that it asks for. */
const inTables = {
  'tags around prose': `{% tabs a %}\n{% tab 'Fig jam' %}\n${prose}\n{% endtab %}\n{% tab 'Plum jam' %}\n- b\n{% endtab %}\n{% endtabs %}`,
  '<TabItem>': spaced(
    '<Tabs>',
    '<TabItem label="A">',
    prose,
    '</TabItem>',
    '<TabItem label="B">',
    code,
    '</TabItem>',
    '</Tabs>',
  ),
  '===': spaced('=== "A"', indented(prose), '=== "B"', indented(code)),
  '/// tab': spaced('/// tab | A', prose, '///', '/// tab | B', code, '///'),
  'code-group': spaced('::: code-group', fence('text [A]', 'a'), fence('text [B]', 'b'), ':::'),
  'jekyll-tabs': `{% tabs log %}\n{% tab log Fig jam %}\n${prose}\n{% endtab %}\n{% tab log B %}\n${code}\n{% endtab %}\n{% endtabs %}`,
  '!!!': spaced('!!! note "Title"', indented(prose), '??? tip', indented(code)),
  '/// note': spaced('/// note | Title', prose, '///'),
  'an alert with a title': `> [!NOTE] Title\n>\n> ${prose}`,
  '{: .note}': spaced('{: .note}', prose),
  '<Aside>': spaced('<Aside type="tip" title="Title">', prose, '</Aside>'),
  '[[toc]]': spaced('[[toc]]', '## A'),
  '<div markdown>': spaced('<div markdown>', `*${prose}*`, '</div>'),
};

function examplesIn(name) {
  const manual = readFileSync(join(checkout, 'docs', name), 'utf8');
  const examples = Array.from(manual.matchAll(/^(`{3,})(mdx?)\b.*\n([^]*?)\n\1$/gm));
  return examples.map(([, , language, text], index) => [
    `${name}, example ${index + 1}`,
    text,
    language === 'mdx',
  ]);
}

function shown(text, mdx) {
  const page = render(text.replace(/^---\n[^]*?\n---\n/, ''), { mdx });
  const html = (page.tree ? JSON.stringify(page.groups.map(({ labels }) => labels)) : page.html).replace(
    /\s+/g,
    ' ',
  );
  return [page.diagnostics.map(({ code }) => code), html];
}

describe.each(['preserve', 'always'])('with --prose-wrap %s, Prettier keeps the meaning of', (proseWrap) => {
  const examples = [
    ...examplesIn('writing.md'),
    ...examplesIn('code.md'),
    ...Object.entries(inTables).map((entry) => [...entry, false]),
  ];
  test.each(examples)('%s', async (_, text, mdx) => {
    const options = { parser: mdx ? 'mdx' : 'markdown', proseWrap, embeddedLanguageFormatting: 'off' };
    expect(shown(await format(text, options), mdx)).toEqual(shown(text, mdx));
  });
});

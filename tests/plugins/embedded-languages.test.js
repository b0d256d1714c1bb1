import { expect, test } from 'vitest';
import { createHighlighter } from '../../src/plugins/code/shiki/highlighter.ts';
import { textOf } from '../support/rendered.js';

const tokensOf = (node) =>
  /^tt-/.test(node.properties?.class) ? [textOf(node)] : (node.children ?? []).flatMap(tokensOf);
const coloured = (highlighter, code, language) => tokensOf(highlighter.highlight(code, language, '').pre);

test.each([
  ['md', '```python\nreturn a\n```', 'return'],
  ['md', '---\ndraft: true\n---\n', 'true'],
  ['mdx', "import A from './a.js'\n", 'import'],
  ['vue', '<style lang="scss">\n@mixin a {}\n</style>', '@mixin'],
])('code inside %s is coloured, though no earlier block had its language', (language, code, token) => {
  expect(coloured(createHighlighter(), code, language)).toContain(token);
});

test.each([
  ['ts', 'html`<b>a</b>`', 'ts-tags'],
  ['asciidoc', '[source,python]\n----\nreturn a\n----', 'python'],
])('the colours of %s do not depend on earlier blocks', (language, code, earlier) => {
  const used = createHighlighter();
  used.highlight('a', earlier, '');
  expect(coloured(used, code, language)).toEqual(coloured(createHighlighter(), code, language));
});

test('Markdown with any number of mixes of languages is coloured', () => {
  const highlighter = createHighlighter();
  const others = ['ini', 'json', 'diff', 'docker', 'make'];
  for (let mix = 0; mix < 2 ** others.length; mix++) {
    const names = [...others.filter((_, bit) => mix & (1 << bit)), 'lua'];
    const code = names.map((name) => `\`\`\`${name}\nreturn\n\`\`\``).join('\n');
    expect(coloured(highlighter, code, 'md')).toContain('return');
  }
  expect(coloured(highlighter, 'return', 'lua')).toEqual(['return']);
});

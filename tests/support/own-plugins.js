import { expect } from 'vitest';
import { fence, tabs } from './markdown.js';

/** A user's plugins of every kind, as the text of a configuration, and a page that needs them. */
export const ownPlugins = {
  files: {
    'word.mjs': "export default 'first';",
    'sign.mjs': `
      import word from './word.mjs';
      export default () => (tree) => {
        tree.children.push({ type: 'paragraph', children: [{ type: 'text', value: 'Signed ' + word }] });
      };`,
    'jam.json': JSON.stringify({
      name: 'jam',
      scopeName: 'source.jam',
      patterns: [{ match: 'boil', name: 'keyword.control.jam' }],
    }),
  },
  imports: `
    import { transformerRenderWhitespace } from '@shikijs/transformers';
    import rehypeKatex from 'rehype-katex';
    import remarkMath from 'remark-math';
    import jam from './jam.json' with { type: 'json' };
    import signature from './sign.mjs';`,
  options: `
    markdown: { remarkPlugins: [remarkMath, signature], rehypePlugins: [[rehypeKatex, { output: 'mathml' }]] },
    code: { transformers: [transformerRenderWhitespace()], langs: [jam] }`,
  markdown: tabs('plugins', { Sum: '$\\frac{a}{b}$\n\n$$\n|x|\n$$', Jam: fence('jam', 'boil fruit') }),
};

export function showsOwnPlugins(html, word) {
  expect(html).toMatch(/data-tab-label="Sum".*<mfrac>.*display="block".*data-tab-label="Jam"/s);
  expect(html).toMatch(/<span class="tt-keyword">boil<\/span><span class="space"> <\/span>fruit/);
  expect(html).toContain(`Signed ${word}`);
}

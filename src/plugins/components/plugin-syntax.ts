import type { Root, RootContent } from 'mdast';
import type { Plugin } from 'unified';
import { warning } from '../../diagnostics/diagnostic.ts';
import { positionWithin, reportTo } from '../report.ts';
import { rewrite, walk } from '../tree/walk.ts';

const addPlugin = 'or add a plugin with markdown.remarkPlugins';

/** What other generators' plugins act on. Each pattern is narrow, since prose about code has such characters too. */
const syntaxes = [
  {
    name: 'directive',
    pattern: /^::[a-z][\w-]*(?=[[{]|$)|(?<=^|\s):[a-z][\w-]+(?=\[[^\]\n]+\]|\{\w+=)/m,
    cure: 'Write it in Markdown',
  },
  {
    name: 'emoji or icon code',
    pattern: /(?<![\w:/]):(?:[a-z]{3}[a-z\d]*|[a-z]+(?:[_-][a-z\d]+)+|\+1):(?![\w:/])/,
    cure: 'Write the character itself',
  },
  {
    name: 'key syntax',
    pattern: /(?<![\w+])\+\+[a-z][\w-]*(?:\+[\w-]+)*\+\+(?![\w+])/,
    cure: 'Write <kbd>Ctrl</kbd>',
  },
  {
    name: 'highlight',
    pattern: /(?<![\w=])==\w(?:[^=\n]{0,200}[^\s=])?==(?![\w=])/,
    cure: 'Write <mark>text</mark>',
  },
  { name: 'Laika directive', pattern: /(?<![\w@])@:[a-z]\w*/, cure: 'Write it in Markdown' },
];

/** What a page must hold for one of them to match. */
const mayHaveSyntax = /::[a-z]|\s:[a-z+]|\+\+[a-z]|==\w|@:[a-z]|^:[a-z+]/;
const contentsMark = /^(?:\[TOC\]|\[\[toc\]\])$/i;

/** Makes a table of contents of `[TOC]` and `[[toc]]`, and reports the first use of each syntax that is left as text. */
export const remarkPluginSyntax: Plugin<[], Root> = () => (tree, file) => {
  const source = String(file);
  if (/\[toc\]/i.test(source)) rewrite(tree, (children) => children.map(asContents));
  if (!mayHaveSyntax.test(source)) return;

  const unreported = new Set(syntaxes);
  walk(tree, (node) => {
    if (node.type !== 'text' || !node.position) return;
    for (const syntax of unreported) {
      const match = syntax.pattern.exec(node.value);
      if (!match) continue;
      unreported.delete(syntax);
      const message = `the ${syntax.name} ${match[0]} is not supported, so it is shown as typed, as is any other in this page`;
      reportTo(file)(
        { position: positionWithin(node, match.index, match[0].length) },
        warning('unsupported', message, `${syntax.cure}, ${addPlugin}.`),
      );
    }
  });
};

function asContents(node: RootContent): RootContent {
  const text = node.type === 'paragraph' && node.children.length === 1 ? node.children[0] : undefined;
  if (text?.type !== 'text' || !contentsMark.test(text.value)) return node;
  return { type: 'list', children: [], data: { toc: true }, position: node.position };
}

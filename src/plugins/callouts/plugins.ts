import type { Root } from 'mdast';
import type { Plugin } from 'unified';
import { reportTo } from '../report.ts';
import { rewrite } from '../tree/walk.ts';
import type { Words } from '../words.ts';
import { renderCallout } from './markup.ts';
import { readAlert } from './syntaxes/alerts.ts';
import { readCalloutClass } from './syntaxes/classes.ts';

/** Reads the callouts that are written as a quote or a paragraph: `> [!NOTE]` and `{: .note}`. */
export const remarkQuoteCallouts: Plugin<[], Root> = () => (tree, file) => {
  const source = String(file);
  if (!/\[![a-z]|\{[: ]*\.|\{:/i.test(source)) return;
  rewrite(tree, (children) =>
    children.map((child) => {
      const node = child.type === 'blockquote' ? readAlert(child, source, reportTo(file)) : child;
      return node.type === 'blockquote' || node.type === 'paragraph' ? readCalloutClass(node) : node;
    }),
  );
};

/** Replaces callouts with their elements. */
export const remarkCalloutMarkup: Plugin<[{ words: Words }], Root> =
  ({ words }) =>
  (tree) =>
    rewrite(tree, (children) =>
      children.some((node) => node.type === 'callout')
        ? children.map((node) => (node.type === 'callout' ? renderCallout(node, words) : node))
        : children,
    );

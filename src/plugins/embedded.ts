import type { Element, ElementContent, Root as HastRoot } from 'hast';
import type { Code, Nodes, Root } from 'mdast';
import { unified, type Data } from 'unified';
import type { VFile } from 'vfile';
import { codeToPre } from './code/to-hast.ts';
import { plainDialect } from './dialect.ts';
import { createPreset, type PresetOptions } from './preset.ts';
import { diagnosticOf, type PageDiagnostic } from './report.ts';
import { embedElement } from './tree/element.ts';
import { rewrite, walkHast } from './tree/walk.ts';

export interface Embedded {
  /** Holds the syntax that the host's parser has to learn. */
  data: Data;
  /** Leaves a tree that any mdast-to-HTML step can render. It stops at the first error. */
  run: (tree: Root, file: VFile) => PageDiagnostic[];
}

/** The preset, for a pipeline in which tabtour has a say only at the remark stage. */
export function createEmbedded(options: Pick<PresetOptions, 'families' | 'words' | 'highlighter'>): Embedded {
  const preset = createPreset({ ...options, dialect: plainDialect, format: 'embedded' });
  const remark = unified().use(preset.read).use(preset.remark).freeze();
  const rehype = unified().use(preset.rehype).freeze();
  const transform = (tree: Root, file: VFile): void => {
    remark.runSync(tree, file);
    if (!options.highlighter) return;
    const holders = new Map<Code, Element>();
    const outline: HastRoot = { type: 'root', children: outlineOf(tree, holders) };
    rehype.runSync(outline, file);
    rewrite(tree, (children) =>
      children.map((node) => {
        const block = node.type === 'code' ? holders.get(node)?.children[0] : undefined;
        return block?.type === 'element' ? embedElement(keepHighlighting(block)) : node;
      }),
    );
  };
  return {
    data: remark.data(),
    run(tree, file) {
      try {
        transform(tree, file);
      } catch (thrown) {
        if (!file.messages.some((message) => message === thrown)) throw thrown;
      }
      return file.messages.map(diagnosticOf);
    },
  };
}

/**
 * tabtour's own elements and the code blocks, as HTML for the rehype plugins. The elements share their properties
 * with the Markdown tree, and each block lies in a holder, from which its result is taken.
 */
function outlineOf(node: Nodes, holders: Map<Code, Element>): ElementContent[] {
  if (node.type === 'code') {
    const holder: Element = { type: 'element', tagName: 'div', properties: {}, children: [codeToPre(node)] };
    holders.set(node, holder);
    return [holder];
  }
  const children = 'children' in node ? node.children.flatMap((child) => outlineOf(child, holders)) : [];
  if (node.type !== 'markup') return children;
  const { hName = 'div', hProperties = {}, hChildren = children } = node.data ?? {};
  return [{ type: 'element', tagName: hName, properties: hProperties, children: hChildren }];
}

/** Astro would highlight again, as plain text, any `pre` whose only child is a `code`. */
function keepHighlighting(block: Element): Element {
  walkHast(block, (node) => {
    if (node.type === 'element' && node.tagName === 'pre') node.children.push({ type: 'comment', value: '' });
  });
  return block;
}

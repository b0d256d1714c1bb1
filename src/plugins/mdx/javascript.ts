import type { Element, Root } from 'hast';
import type { MdxJsxAttribute, MdxJsxFlowElementHast } from 'mdast-util-mdx-jsx';
import type {} from 'remark-mdx';
import { pointOf, type Point } from '../report.ts';
import { walkHast } from '../tree/walk.ts';

export interface ImportFact extends Point {
  /** What stands after `from`. */
  specifier: string;
}

export const mdxNodeTypes = [
  'mdxjsEsm',
  'mdxFlowExpression',
  'mdxTextExpression',
  'mdxJsxFlowElement',
  'mdxJsxTextElement',
] as const;

/** Whether a finished page still has something to run, and so cannot be written as HTML yet. */
export function holdsJavaScript(tree: Root): boolean {
  let found = false;
  walkHast(tree, (node) => !(found ||= node.type.startsWith('mdx')));
  return found;
}

/** The tree as JSON, for the MDX compiler to give the HTML that a `.md` page would get. */
export function serializeTree(tree: Root): string {
  walkHast(tree, (node) => {
    if (node.type !== 'element') return;
    // Astro would write `data-name="true"`.
    for (const [name, value] of Object.entries(node.properties))
      if (value === true && name.startsWith('data')) node.properties[name] = '';
    // The compiler would make an inline style of a cell's `align`, but leaves a JSX element as it is.
    if (node.properties.align && /^t[dh]$/.test(node.tagName)) Object.assign(node, asJsx(node));
  });
  // The compiler writes a BigInt or a regular expression from its `raw` text, not its value.
  return JSON.stringify(tree, (_, value: unknown) => (typeof value === 'bigint' ? undefined : value));
}

function asJsx({ tagName, properties }: Element): Omit<MdxJsxFlowElementHast, 'children'> {
  const attributes = Object.entries(properties).flatMap(([name, value]): MdxJsxAttribute[] =>
    value === undefined ? [] : [{ type: 'mdxJsxAttribute', name, value: [value].flat().join(' ') }],
  );
  return { type: 'mdxJsxFlowElement', name: tagName, attributes };
}

export function importsOf(tree: Root): ImportFact[] {
  return tree.children.flatMap((node) => {
    if (node.type !== 'mdxjsEsm') return [];
    return (node.data?.estree?.body ?? []).flatMap((statement) => {
      const specifier = 'source' in statement ? statement.source?.value : undefined;
      if (typeof specifier !== 'string') return [];
      return { specifier, line: statement.loc?.start.line ?? pointOf(node).line, column: 1 };
    });
  });
}

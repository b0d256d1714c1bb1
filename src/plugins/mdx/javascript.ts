import type { Root } from 'hast';
import type {} from 'remark-mdx';
import { pointOf, type Point } from '../report.ts';
import { walkHast } from '../walk.ts';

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

/** The tree as JSON. The compiler writes a BigInt or a regular expression from its `raw` text, not its value. */
export function serializeTree(tree: Root): string {
  return JSON.stringify(tree, (_, value: unknown) => (typeof value === 'bigint' ? undefined : value));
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

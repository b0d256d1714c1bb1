import type { ParseContext, Token } from 'micromark-util-types';

interface Outermost {
  name: string;
  /** How many elements of that name are open. */
  depth: number;
  /** Where the last tag was. The parser meets a tag twice when it has looked ahead. */
  offset: number;
}

const outermost = new WeakMap<ParseContext, Outermost>();

/**
 * Turns indented code off from a component's start tag to its end tag, since authors indent a component's content.
 * micromark 4.0.3 makes the list of disabled constructs anew for each page (lib/parse.js), and reads it at each line
 * (lib/create-tokenizer.js). The tests of indented components in a plain folder fail if that changes.
 */
export function freeIndentation(
  parser: ParseContext,
  { node, start }: Token,
  endsOwnLine: (name: string) => boolean,
): void {
  const open = outermost.get(parser) ?? { name: '', depth: 0, offset: -1 };
  if (node?.type !== 'elementTag' || node.role === 'whole' || start.offset <= open.offset) return;
  const counts = open.depth > 0 ? node.name === open.name : node.role === 'start' && endsOwnLine(node.name);
  if (!counts) return;

  const depth = open.depth + (node.role === 'start' ? 1 : -1);
  outermost.set(parser, { name: node.name, depth, offset: start.offset });
  const others = (parser.constructs.disable.null ?? []).filter((name) => name !== 'codeIndented');
  parser.constructs.disable.null = depth > 0 ? [...others, 'codeIndented'] : others;
}

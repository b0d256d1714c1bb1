import type { Literal, Root, RootContent } from 'mdast';
import type { Processor } from 'unified';
import { extendParser } from './extend-parser.ts';
import { addPatternSyntax } from './pattern-syntax.ts';
import { rewrite } from './walk.ts';

/** A syntax whose two marks stand around Markdown, as those of emphasis do. */
export interface PairedSyntax {
  /** The characters that its marks start with. */
  starts: string;
  /** Sticky expressions, which may look at what stands around the mark. */
  opening: RegExp;
  closing: RegExp;
  /** What takes the place of the marks and their content. Giving nothing leaves the marks as text. */
  toNodes: (content: RootContent[]) => RootContent[] | undefined;
}

/** One mark, before it is paired. None is left once the page is parsed. */
interface Delimiter extends Literal {
  type: 'delimiter';
  opens?: PairedSyntax;
  closes?: PairedSyntax;
}

declare module 'mdast' {
  interface RootContentMap {
    delimiter: Delimiter;
  }
  interface PhrasingContentMap {
    delimiter: Delimiter;
  }
}

export function addPairedSyntax(processor: Processor, syntaxes: PairedSyntax[]): void {
  const patterns = syntaxes.map((syntax) => ({
    place: 'text' as const,
    starts: syntax.starts,
    pattern: new RegExp(`${syntax.opening.source}|${syntax.closing.source}`, 'y'),
    toNode: (value: string, match: RegExpExecArray): Delimiter => ({
      type: 'delimiter',
      value,
      opens: matchesAt(syntax.opening, match) ? syntax : undefined,
      closes: matchesAt(syntax.closing, match) ? syntax : undefined,
    }),
  }));
  addPatternSyntax(processor, patterns);
  extendParser(processor, [], [{ transforms: [pairDelimiters] }]);
}

function matchesAt(pattern: RegExp, { input, index }: RegExpExecArray): boolean {
  pattern.lastIndex = index;
  return pattern.test(input);
}

function pairDelimiters(tree: Root): void {
  rewrite(tree, (children) => (children.some(delimiterOf) ? pair(children) : children));
  rewrite(tree, (children) =>
    children.some(({ type }) => type === 'delimiter') ? asText(children) : children,
  );
}

/** The mark that a node is. One that has a paragraph to itself may stand around blocks. */
function delimiterOf(node: RootContent): Delimiter | undefined {
  const only = node.type === 'paragraph' && node.children.length === 1 ? node.children[0] : node;
  return only?.type === 'delimiter' ? only : undefined;
}

function pair(children: RootContent[]): RootContent[] {
  const result: RootContent[] = [];
  /** For each syntax, where in `result` its latest opening mark stands. */
  const open = new Map<PairedSyntax, number>();
  for (const node of children) {
    const { opens, closes } = delimiterOf(node) ?? {};
    const start = closes && open.get(closes);
    const nodes = start === undefined ? undefined : closes?.toNodes(result.slice(start + 1));
    if (start !== undefined && nodes) {
      result.splice(start, Infinity, ...nodes);
      for (const [syntax, index] of open) if (index >= start) open.delete(syntax);
      continue;
    }
    if (closes) open.delete(closes);
    if (opens) open.set(opens, result.length);
    result.push(node);
  }
  return result;
}

/** Makes the marks that have no partner part of the text around them. */
function asText(children: RootContent[]): RootContent[] {
  const result: RootContent[] = [];
  for (const node of children) {
    const previous = result.at(-1);
    if (node.type !== 'text' && node.type !== 'delimiter') result.push(node);
    else if (previous?.type !== 'text')
      result.push({ type: 'text', value: node.value, position: node.position });
    else {
      previous.value += node.value;
      if (previous.position && node.position)
        previous.position = { ...previous.position, end: node.position.end };
    }
  }
  return result;
}

import type { Nodes, Root } from 'mdast';
import type { Processor } from 'unified';
import { withinTime } from '../../diagnostics/time-limit.ts';
import type { Dialect } from '../../plugins/dialect.ts';
import { withIndentedHtml } from '../../plugins/kramdown/html/indented-html.ts';
import { createReader } from '../../plugins/page/processor.ts';

/** TeX is full of braces that are meant for no template. */
const codeTypes = new Set<Nodes['type']>(['code', 'inlineCode', 'formula', 'inlineFormula']);

const readers = new Map<string, Processor<Root>>();

/** MDX's own parser refuses text that is not yet expanded, so MDX is read as Markdown with components. */
export function outlineDialect(dialect: Dialect, isMdx: boolean): Dialect {
  return isMdx ? { ...dialect, componentsInMarkdown: true } : dialect;
}

/**
 * Parses Markdown before it is expanded, to tell code from prose and to find its title. Text that defeats the
 * parser counts as empty here; it is reported when the page is rendered.
 */
export function parseOutline(markdown: string, dialect: Dialect): Root {
  const key = JSON.stringify(dialect);
  const reader = readers.get(key) ?? createReader({ dialect, families: [] }, false);
  readers.set(key, reader);
  try {
    return withinTime(() => reader.parse(markdown));
  } catch {
    return { type: 'root', children: [] };
  }
}

/** The nodes that hold no others, in reading order. */
export function leavesOf(tree: Root): Nodes[] {
  const leaves: Nodes[] = [];
  const pending: Nodes[] = [tree];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ('children' in node) for (const child of withIndentedHtml(node.children)) pending.push(child);
    else leaves.push(node);
  }
  return leaves.reverse();
}

/** What opens a part of a page that is no Markdown, and the pattern that ends it. */
export interface Verbatim {
  opening: RegExp;
  closingOf: (opening: RegExpExecArray) => string;
}

/** Gives 1 for each character in code, a formula or a verbatim part, and 0 for the others. */
export function markCode(text: string, leaves: Nodes[], { opening, closingOf }: Verbatim): Uint8Array {
  const marks = new Uint8Array(text.length);
  for (const { type, position } of leaves)
    if (codeTypes.has(type)) marks.fill(1, position?.start.offset, position?.end.offset);

  const neverClosed = new Set<string>();
  for (const match of text.matchAll(opening)) {
    const closing = closingOf(match);
    if (marks[match.index] || neverClosed.has(closing)) continue;
    const start = match.index + match[0].length;
    const length = text.slice(start).search(closing);
    if (length === -1) neverClosed.add(closing);
    else marks.fill(1, start, start + length);
  }
  return marks;
}

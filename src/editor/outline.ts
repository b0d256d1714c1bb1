import type { Nodes, Root } from 'mdast';
import { VFile } from 'vfile';
import { withinTime } from '../diagnostics/time-limit.ts';
import { createReader } from '../plugins/page/processor.ts';
import type { Details, Only, Tab, TabGroup, Tag } from '../plugins/tabs/nodes.ts';
import { blockTagNames } from '../plugins/tabs/tag-names.ts';
import { walk } from '../plugins/tree/walk.ts';
import { outlineDialect } from '../source/pages/outline.ts';
import type { Project } from '../source/project.ts';
import { contains, type Span } from './positions.ts';

/** A group, a tab, a box or a text for one version, with its end tag if it has one. */
export interface Block extends Span {
  node: TabGroup | Tab | Details | Only;
  children: Block[];
}

/** A file as it is written, before anything is included in it. */
export interface Outline {
  tree: Root;
  blocks: Block[];
}

const tagNames = { tabGroup: 'tabs', tab: 'tab', details: 'altDetails', only: 'only' };

/** An editor asks for symbols, folds and actions after the same keystroke. */
let last: { text: string; project: Project; mdx: boolean; outline: Outline } | undefined;

export function readOutline(text: string, project: Project, mdx: boolean): Outline {
  if (last?.text !== text || last.project !== project || last.mdx !== mdx)
    last = { text, project, mdx, outline: parse(text, project, mdx) };
  return last.outline;
}

function parse(text: string, { options, layout }: Project, mdx: boolean): Outline {
  const { bodyOffset } = layout.readFrontMatter({ file: '', text });
  const file = new VFile(text.slice(0, bodyOffset).replace(/[^\n]/g, ' ') + text.slice(bodyOffset));
  const settings = { families: options.families, dialect: outlineDialect(layout.dialect, mdx) };
  const reader = createReader(settings, false);
  let tree: Root = { type: 'root', children: [] };
  const tags: Tag[] = [];
  try {
    withinTime(() => {
      tree = reader.parse(file);
      // The reader drops each end tag once it has paired it.
      walk(tree, (node) => {
        if (node.type === 'tag' && blockTagNames.includes(node.name)) tags.push(node);
      });
      reader.runSync(tree, file);
    });
  } catch {
    // The reader throws at the end if it found errors. By then it has paired the tags as they were likely meant.
  }
  return { tree, blocks: blocksIn(tree, tags) };
}

function blocksIn(node: Nodes, tags: Tag[]): Block[] {
  const children = 'children' in node ? node.children.flatMap((child) => blocksIn(child, tags)) : [];
  if (!isBlock(node)) return children;
  const own = spanOfNode(node);
  const start = own?.start ?? children[0]?.start;
  if (start === undefined) return children;

  // A tag's node has the position of its opening tag alone.
  let end = Math.max(start, ...children.map((child) => child.end));
  walk(node, (inner) => void (end = Math.max(end, spanOfNode(inner)?.end ?? 0)));
  const next = tags.find((tag) => (spanOfNode(tag)?.start ?? 0) >= end);
  const endTag = next?.name === `end${tagNames[node.type]}` ? spanOfNode(next) : undefined;
  return [{ node, start, end: endTag?.end ?? end, children }];
}

function isBlock(node: Nodes): node is Block['node'] {
  return node.type in tagNames;
}

export function spanOfNode({ position }: Nodes): Span | undefined {
  const [start, end] = [position?.start.offset, position?.end.offset];
  return start === undefined || end === undefined ? undefined : { start, end };
}

/** The blocks that hold an offset, outermost first. */
export function blocksAround(blocks: Block[], offset: number): Block[] {
  const block = blocks.findLast((each) => contains(each, offset));
  return block ? [block, ...blocksAround(block.children, offset)] : [];
}

/** The block that opens at an offset. */
export function blockAt({ blocks }: Outline, offset: number): Block | undefined {
  return everyBlock(blocks).find(({ start }) => start === offset);
}

export function everyBlock(blocks: Block[]): Block[] {
  return blocks.flatMap((block) => [block, ...everyBlock(block.children)]);
}

/** The innermost node of a type that holds an offset. */
export function nodeAt<Type extends Nodes['type']>(
  { tree }: Outline,
  type: Type,
  offset: number,
): Extract<Nodes, { type: Type }> | undefined {
  const isOfType = (node: Nodes): node is Extract<Nodes, { type: Type }> => node.type === type;
  let found: Extract<Nodes, { type: Type }> | undefined;
  walk(tree, (node) => {
    const span = spanOfNode(node);
    if (isOfType(node) && span && contains(span, offset)) found = node;
  });
  return found;
}

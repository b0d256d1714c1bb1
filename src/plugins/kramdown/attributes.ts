import type { Data, Nodes, Parents, Root, RootContent } from 'mdast';
import { rewrite, walk } from '../walk.ts';
import type { AttributeList } from './mark-syntax.ts';

declare module 'mdast' {
  interface ListData {
    /** Set by `{:toc}`: the page's contents take this list's place. */
    toc?: boolean;
  }
}

const part = /([\w:-]+)=(?:"([^"]*)"|'([^']*)'|(\S*))|([.#]?)([^\s.#]+)/g;
const definition = /^\{:([\w-]+):(.*)\}$/;
const holdsText = new Set([
  'paragraph',
  'heading',
  'tableCell',
  'emphasis',
  'strong',
  'delete',
  'link',
  'linkReference',
  'defListTerm',
]);

/** Gives each attribute list's attributes to the node it stands beside, and removes it. */
export function applyAttributeLists(tree: Root): void {
  const named = new Map<string, string>();
  let found = false;
  walk(tree, (node) => {
    if (node.type !== 'attributeList') return;
    found = true;
    const [, name, attributes = ''] = definition.exec(node.written) ?? [];
    if (name) named.set(name, attributes);
  });
  if (!found) return;

  const apply = (target: Nodes, list: AttributeList): void => {
    const written = list.written
      .replace(/^\{:?|\}$/g, '')
      .replace(/(?<!\S)[\w-]+(?!\S)/g, (name) => named.get(name) ?? name);
    const data: Data = (target.data ??= {});
    const properties = (data.hProperties ??= {});
    for (const [, key, double, single, bare, sigil, word = ''] of written.matchAll(part)) {
      const value = double ?? single ?? bare ?? word;
      if (key === 'class' || sigil === '.')
        properties.className = [properties.className ?? [], value.split(/\s+/)].flat().map(String);
      else if (key ?? sigil) properties[key ?? 'id'] = value;
      else if (word === 'toc' && target.type === 'list') target.data = { ...data, toc: true };
    }
  };

  // A list item's own attributes open its first paragraph.
  walk(tree, (node) => {
    const first =
      node.type === 'listItem' || node.type === 'defListDescription' ? node.children[0] : undefined;
    const list = first?.type === 'paragraph' ? first.children[0] : undefined;
    if (first?.type !== 'paragraph' || list?.type !== 'attributeList' || !/^\{:[^:/]/.test(list.written))
      return;
    apply(node, list);
    first.children.shift();
  });

  rewrite(tree, (children, parent) =>
    children.some((child) => child.type === 'attributeList')
      ? settle(withoutExtensions(children), parent, apply)
      : children,
  );
}

/** Drops `{::comment}` with what it holds, and the marks of kramdown's other extensions. */
function withoutExtensions(children: RootContent[]): RootContent[] {
  const isEnd = (node: RootContent): boolean =>
    node.type === 'attributeList' && node.written.startsWith('{:/');
  const lastEnd = children.findLastIndex(isEnd);
  let inComment = false;
  return children.filter((node, index) => {
    const written = node.type === 'attributeList' ? node.written : '';
    if (written === '{::comment}' && index < lastEnd) inComment = true;
    const dropped =
      inComment ||
      isEnd(node) ||
      /^\{::(?:comment|options|nomarkdown)\b/.test(written) ||
      definition.test(written);
    if (isEnd(node)) inComment = false;
    return !dropped;
  });
}

function settle(
  children: RootContent[],
  parent: Parents,
  apply: (target: Nodes, list: AttributeList) => void,
): RootContent[] {
  const kept: RootContent[] = [];
  let waiting: AttributeList[] = [];
  let line = -1;
  for (const [index, node] of children.entries()) {
    const previous = kept.at(-1);
    const follows = line + 1 >= (node.position?.start.line ?? 0);
    line = node.position?.end.line ?? 0;
    if (node.type !== 'attributeList') {
      for (const list of waiting) apply(node, list);
      waiting = [];
      kept.push(node);
    } else if (!holdsText.has(parent.type)) {
      if (previous && follows && waiting.length === 0) apply(previous, node);
      else waiting.push(node);
    } else if (node.written.startsWith('{:') && previous && previous.type !== 'text') {
      apply(previous, node);
    } else if (
      index === children.length - 1 &&
      (parent.type === 'heading' || (previous?.type === 'text' && /\n\s*$/.test(previous.value)))
    ) {
      // Before `{#id}`, a heading's closing hashes are still in its text.
      if (previous?.type === 'text') previous.value = previous.value.trimEnd().replace(/ #+$/, '');
      apply(parent, node);
    } else {
      kept.push({ type: 'text', value: node.written, position: node.position });
    }
  }
  return kept;
}

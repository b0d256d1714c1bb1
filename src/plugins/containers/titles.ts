import type { Title } from './nodes.ts';

const startTag = /^<(?!br\b|wbr\b|img\b)([a-z][\w-]*)[^<>]*(?<!\/)>$/i;

/** In a title, a start tag with no end tag is being talked about, as in "The <div> element". */
export function showUnpairedTags(title: Title): void {
  const tags = title.children.flatMap((node) => (node.type === 'html' ? node.value : []));
  title.children = title.children.map((node) => {
    if (node.type !== 'html') return node;
    const name = startTag.exec(node.value)?.[1];
    return name && !tags.includes(`</${name}>`) ? { ...node, type: 'text' } : node;
  });
}

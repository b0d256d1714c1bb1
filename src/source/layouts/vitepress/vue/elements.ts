import type { ElementTag } from '../../../../plugins/components/markdown/element-tag.ts';
import { leavesOf, outlineDialect, parseOutline } from '../../../pages/outline.ts';
import type { CodeMap } from '../../../snippets/code-map.ts';
import type { SnippetReader } from '../../../snippets/reader.ts';

/** An element of a page's template, by its offsets in the text. */
export interface Element {
  tag: ElementTag;
  /** An attribute without a value has ''. */
  attributes: Map<string, string>;
  start: number;
  contentStart: number;
  contentEnd: number;
  end: number;
}

/** The elements outside code, in the order in which they start. One without an end tag has no content. */
export function elementsOf(map: CodeMap, { project }: SnippetReader): Element[] {
  const elements: Element[] = [];
  const open: Element[] = [];
  // Read as MDX, each tag of HTML is a node of its own.
  for (const tag of leavesOf(parseOutline(map.text, outlineDialect(project.layout.dialect, true)))) {
    const [start = 0, end = 0] = [tag.position?.start.offset, tag.position?.end.offset];
    if (tag.type !== 'elementTag' || !map.isProseAt(start)) continue;
    if (tag.role === 'end') {
      const depth = open.findLastIndex((element) => element.tag.name === tag.name);
      const [closed] = depth === -1 ? [] : open.splice(depth);
      if (closed) Object.assign(closed, { contentEnd: start, end });
      continue;
    }
    const element = { tag, attributes: attributesOf(tag), start, contentStart: end, contentEnd: end, end };
    elements.push(element);
    if (tag.role === 'start') open.push(element);
  }
  return elements;
}

function attributesOf({ attributes }: ElementTag): Map<string, string> {
  const named = attributes.filter((attribute) => attribute.type === 'mdxJsxAttribute');
  return new Map(named.map(({ name, value }) => [name, typeof value === 'string' ? value : '']));
}

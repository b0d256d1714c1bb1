import type { Properties } from 'hast';
import type { RootContent } from 'mdast';
import type { Markup } from './element.ts';

/** An element around a run of text. Unlike `wrapInElement`, it adds no space. */
export function wrapInline(tagName: string, properties: Properties, children: RootContent[]): Markup {
  return { type: 'markup', data: { hName: tagName, hProperties: properties }, children };
}

import { z } from 'zod';
import { headTagName } from '../../options/navigation-schema.ts';
import type { HeadTag } from '../../plugins/page/facts.ts';
import { listOf, mapOf, text } from '../../source/layouts/shared/lenient.ts';
import type { SourcePage } from '../../source/pages/page.ts';

const attrs = mapOf(z.union([z.string(), z.literal(true), z.number().transform(String)]));

const asList = z.array(z.unknown()).transform(([tag, attrs, content]) => ({ tag, attrs, content }));

/** Starlight writes an element as a map, and VitePress as a list. */
const elements = listOf(
  z.preprocess(
    (value) => asList.safeParse(value).data ?? value,
    z.object({ tag: headTagName, attrs, content: text }),
  ),
);

/** What a document has only one of, such as its title or its description. */
function identityOf({ tag, attrs }: HeadTag): string | undefined {
  if (tag === 'title') return tag;
  if (tag === 'link') return attrs.rel === 'canonical' || attrs.rel === 'icon' ? attrs.rel : undefined;
  const name = tag === 'meta' ? (attrs.name ?? attrs.property) : undefined;
  return typeof name === 'string' ? `meta ${name}` : undefined;
}

/** The elements of several sources. One of a later source replaces its like in an earlier one. */
export function mergeHead(...sources: HeadTag[][]): HeadTag[] {
  return sources.reduce((earlier, later) => {
    const replaced = new Set(later.flatMap((element) => identityOf(element) ?? []));
    return [...earlier.filter((element) => !replaced.has(identityOf(element) ?? '')), ...later];
  }, []);
}

export function headOfFrontMatter(page: SourcePage | undefined): HeadTag[] {
  return page?.data.head === undefined ? [] : elements.parse(page.data.head);
}

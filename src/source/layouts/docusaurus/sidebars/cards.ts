import { posix } from 'node:path';
import { encodePath } from '../../../address.ts';
import { attributesOf, replaceElements } from '../../../snippets/jsx.ts';
import { standIn } from '../../../snippets/lines.ts';
import type { Preprocessor } from '../../../snippets/reader.ts';
import { asAttribute } from '../../../snippets/values.ts';
import type { Content } from '../content.ts';
import { labelOf } from './docs.ts';
import type { Line } from './resolve.ts';
import type { Sidebars } from './sidebars.ts';

/** Turns `<DocCardList />` into a link card for each item of the page's category. */
export function docCardLists(content: Content, sidebars: Sidebars): Preprocessor {
  return {
    applies: (text) => text.includes('<DocCardList'),
    run: (lines, reader) =>
      replaceElements(lines, 'DocCardList', reader, (element) => {
        const items = attributesOf(element).get('items')?.expression;
        if (items !== undefined && items !== 'useCurrentSidebarCategory().items') return undefined;
        const { section, locale, path } = content.locate(reader.page.path);
        const pages = new Map(reader.project.pages.map((each) => [each.path, each]));
        const beside = sidebars.all
          .map((sidebar) => itemsBeside(section.mount + path, sidebar.items))
          .find(Boolean);
        const cards = (beside ?? []).flatMap((item) => {
          const original = pages.get(firstPageOf(item) ?? '');
          const target = original && (pages.get(posix.join(locale, original.path)) ?? original);
          const href = original ? encodePath(original.address) : item.href;
          if (!href) return [];
          const label =
            item.translations?.[locale] ?? (target === original || item.items ? item.label : undefined);
          const description = item.description ?? (item.page && target?.meta.description);
          return card({ title: label ?? (target && labelOf(target)), href, description });
        });
        return ['<CardGrid>', ...cards, '</CardGrid>'].map((text) => standIn(element.at, text));
      }),
  };
}

/** The items of the category that a page opens, or else the page's neighbours. */
function itemsBeside(path: string, items: Line[]): Line[] | undefined {
  const own = items.find((item) => item.page === path);
  if (own) return own.items?.length ? own.items : items.filter((item) => item !== own);
  return items.map((item) => itemsBeside(path, item.items ?? [])).find(Boolean);
}

function firstPageOf(item: Line): string | undefined {
  return item.page ?? item.items?.map(firstPageOf).find(Boolean);
}

function card(attributes: Record<string, string | undefined>): string {
  const written = Object.entries(attributes).flatMap(([name, value]) =>
    value ? `${name}=${asAttribute(value.replace(/\s+/g, ' '))}` : [],
  );
  return `<LinkCard ${written.join(' ')} />`;
}

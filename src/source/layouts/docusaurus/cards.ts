import { posix } from 'node:path';
import type { SidebarSettings } from '../../../options/navigation-schema.ts';
import { encodePath } from '../../address.ts';
import type { SourcePage } from '../../pages/page.ts';
import { attributesOf, replaceElements } from '../../snippets/jsx.ts';
import { standIn } from '../../snippets/lines.ts';
import type { Preprocessor } from '../../snippets/reader.ts';
import type { Category } from './categories.ts';
import { labelOf } from './sidebar.ts';

/** Turns `<DocCardList />` into a link card for each item of the page's category. */
export function docCardLists(categoryOf: (folder: string) => Category | undefined): Preprocessor {
  return {
    applies: (text) => text.includes('<DocCardList'),
    run: (lines, reader) =>
      replaceElements(lines, 'DocCardList', reader, (element) => {
        const items = attributesOf(element).get('items')?.expression;
        if (items !== undefined && items !== 'useCurrentSidebarCategory().items') return undefined;
        const { project, page } = reader;
        const sidebar = (project.layout.navigation?.sidebar ?? []).filter((item) => typeof item !== 'string');
        const pages = new Map(project.pages.map((each) => [each.path, each]));
        const cards = (itemsBeside(page, sidebar) ?? []).flatMap((item) => {
          const target = pages.get(firstPageOf(item) ?? '');
          const href = target ? encodePath(target.address) : item.href;
          if (!href) return [];
          const ofCategory = item.items && target && categoryOf(posix.dirname(target.path))?.description;
          const description = ofCategory ?? (item.page && target?.meta.description);
          return card({ title: item.label ?? (target && labelOf(target)), href, description });
        });
        return ['<CardGrid>', ...cards, '</CardGrid>'].map((text) => standIn(element.at, text));
      }),
  };
}

function childrenOf({ items = [] }: SidebarSettings): SidebarSettings[] {
  return items.filter((item) => typeof item !== 'string');
}

/** The items of the category that a page opens, or else the page's neighbours. */
function itemsBeside(page: SourcePage, items: SidebarSettings[]): SidebarSettings[] | undefined {
  const own = items.find((item) => item.page === page.path);
  if (own) return own.items ? childrenOf(own) : items.filter((item) => item !== own);
  return items.map((item) => itemsBeside(page, childrenOf(item))).find(Boolean);
}

function firstPageOf(item: SidebarSettings): string | undefined {
  return item.page ?? childrenOf(item).map(firstPageOf).find(Boolean);
}

function card(attributes: Record<string, string | undefined>): string {
  const escaped = (value: string): string =>
    value.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replace(/\s+/g, ' ');
  const written = Object.entries(attributes).flatMap(([name, value]) =>
    value ? `${name}="${escaped(value)}"` : [],
  );
  return `<LinkCard ${written.join(' ')} />`;
}

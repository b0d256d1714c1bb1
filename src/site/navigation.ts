import { hrefOf } from './links.ts';
import type { Entry, Site, Tour } from './model.ts';
import type { NavItem, TourView } from './view.ts';

const levels = ['chapter', 'section', 'subsection'];
const known = new WeakMap<Tour, TourView>();

/** A tour's sidebar, worked out once for all its pages. */
export function tourView(site: Site, tour: Tour): TourView {
  let view = known.get(tour);
  if (!view) {
    const [first] = tour.entries;
    view = {
      name: tour.name,
      href: hrefOf(site, first?.address ?? '/'),
      total: tour.entries.length,
      items: itemsOf(site, tour),
    };
    known.set(tour, view);
  }
  return view;
}

function itemsOf(site: Site, tour: Tour): NavItem[] {
  // A chapter is the original's, under whatever name one of its translated pages gives it.
  const chapterOf = (entry: Entry): string | undefined =>
    entry.original?.shown.meta.chapter ?? entry.own?.meta.chapter;
  const names = new Map(
    tour.entries
      .filter((entry) => entry.own?.meta.chapter)
      .map((entry) => [chapterOf(entry), entry.own?.meta.chapter]),
  );

  const items: NavItem[] = [];
  let chapter: string | undefined;
  let open: { level: number; item: NavItem }[] = [];
  for (const entry of tour.entries) {
    if (chapterOf(entry) !== chapter) {
      chapter = chapterOf(entry);
      open =
        chapter === undefined
          ? []
          : [{ level: -1, item: { title: names.get(chapter) ?? chapter, children: [] } }];
      items.push(...open.map(({ item }) => item));
    }
    const level = Math.max(0, levels.indexOf(entry.own?.meta.type ?? entry.original?.shown.meta.type ?? ''));
    while ((open.at(-1)?.level ?? -1) >= level) open.pop();
    const item: NavItem = { title: entry.title, href: hrefOf(site, entry.address), children: [] };
    (open.at(-1)?.item.children ?? items).push(item);
    if (
      level > 0 ||
      (entry.own ?? entry.shown).meta.type === 'chapter' ||
      entry.original?.shown.meta.type === 'chapter'
    ) {
      // Sections with no chapter above them stay side by side.
      open.push({ level, item });
    }
  }
  return items;
}

import { allLinksOf } from '../../site/sidebar/tree.ts';
import type { Link, TourView, View } from '../../site/view/view.ts';

/** With more tours than this, only some get a card. */
const mostCards = 9;
const cardsOfMany = 6;
const longestOpenList = 15;

interface Outline {
  cards: TourView[];
  /** The remaining tours and the pages in none, by title. */
  others: Link[];
  isFolded: boolean;
}

/** A home page's list of the site, kept short. The tours that the header leads to come first, in its order. */
export function outlineOf({ tours, otherPages, links, lang }: View): Outline {
  const rankOf = (tour: TourView): number => {
    const pages = new Set(tour.items.flatMap(allLinksOf).map(({ href }) => href));
    const at = links.findIndex(({ href }) => pages.has(href));
    return at === -1 || tour.total < 2 ? links.length : at;
  };
  const ranks = new Map(tours.map((tour) => [tour, rankOf(tour)]));
  const ordered = tours.toSorted((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
  const cards = ordered.length > mostCards ? ordered.slice(0, cardsOfMany) : ordered;

  const byTitle = new Intl.Collator(lang, { numeric: true }).compare;
  const otherTours = ordered.slice(cards.length).map(({ name, href }) => ({ title: name, href }));
  const others = [...otherTours, ...otherPages].sort((a, b) => byTitle(a.title, b.title));
  return { cards, others, isFolded: others.length > longestOpenList };
}

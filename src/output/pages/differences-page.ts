import type { Element, ElementContent } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import type { Content } from '../../pipeline/content.ts';
import { differencesOf, isWritten } from '../../pipeline/differences.ts';
import type { Example } from '../../plugins/compare/examples.ts';
import { markers } from '../../plugins/markers.ts';
import { emptyPage } from '../../plugins/page/facts.ts';
import { createView } from '../../site/create-view.ts';
import type { Chapter, DifferencesRoute } from '../../site/differences.ts';
import { hrefOf } from '../../site/links.ts';
import { localeOf, type Entry, type Route, type Site } from '../../site/model.ts';
import { toursFor, tourView } from '../../site/navigation.ts';
import type { View } from '../../site/view.ts';
import { slotFiller } from './fill-slots.ts';

/** So many examples that differ only in layout are enough to show the pattern. The rest are folded away. */
const unfolded = 3;

/** The links to the differences of a page's tour, or on a home page of every tour. */
export async function differencesLinks(content: Content, route: Route): Promise<View['differences']> {
  const { site } = content;
  const tours = route.kind === 'home' ? toursFor(site, route.locale) : [route.entry?.tour];
  const links = tours.map(async (tour) => {
    const target = tour && site.differences.get(tour);
    const exists = target && (await isWritten(content, target));
    return exists ? { title: tour.name, href: hrefOf(site, target.address) } : [];
  });
  return (await Promise.all(links)).flat();
}

/** Every example that differs between versions, under its page and heading. A long tour gets a list of chapters. */
export async function differencesPage(
  content: Content,
  route: DifferencesRoute,
): Promise<{ view: View; html: string }> {
  const { site } = content;
  const { tour, chapter } = route;
  const { text } = localeOf(site, route.locale);
  const { family, examples, chapters } = await differencesOf(content, route);
  const listsChapters = chapters.length > 0 && !chapter;
  const entries = listsChapters ? [] : (chapter ?? tour).entries.filter((entry) => examples.has(entry));

  let layoutOnly = 0;
  const sections = entries.map((entry, index) => {
    const folded: Example[] = [];
    const shown: Example[] = [];
    for (const example of examples.get(entry) ?? []) {
      if (example.differsOnlyInLayout) layoutOnly++;
      (example.differsOnlyInLayout && layoutOnly > unfolded ? folded : shown).push(example);
    }
    const render = (list: Example[]): ElementContent[] =>
      renderExamples(content, entry, `p${index + 1}-`, list);
    const summary = h('summary', { dir: 'auto' }, `${text.differencesFolded} (${folded.length})`);
    return h('section', [
      h('h2', { id: `p${index + 1}` }, h('a', { href: hrefOf(site, entry.address) }, entry.title)),
      ...render(shown),
      folded.length > 0 ? h('details.tt-details', [summary, ...render(folded)]) : undefined,
    ]);
  });
  const body = h('.tt-differences', [
    h('p', { dir: 'auto' }, examples.size > 0 ? text.differencesIntro : text.searchNone),
    listsChapters ? listOfChapters(site, chapters, examples) : undefined,
    ...sections,
  ]);

  const overview = {
    title: text.differences,
    href: hrefOf(site, site.differences.get(tour)?.address ?? '/'),
  };
  const view: View = {
    ...createView(site, route, emptyPage(), new Set(family ? [family.param] : [])),
    title: chapter ? `${text.differences}: ${chapter.title}` : text.differences,
    description: `${tour.name}. ${text.differencesIntro}`,
    tour: tourView(site, tour),
    hasSidebar: true,
    differences: [{ ...overview, title: tour.name }],
    breadcrumbs: chapter ? [overview] : [],
    contents: entries.map(({ title }, index) => ({
      id: `p${index + 1}`,
      text: title,
      isNested: false,
      isInTab: false,
    })),
  };
  return { view, html: toHtml(body, { allowDangerousHtml: true }) };
}

function renderExamples(
  content: Content,
  entry: Entry,
  idPrefix: string,
  examples: Example[],
): ElementContent[] {
  const page = hrefOf(content.site, entry.address);
  const fill = slotFiller(content, entry.shown, entry.locale, page);
  return examples.flatMap(({ section, html }, index): ElementContent[] => {
    const example = { type: 'raw', value: fill(html).replaceAll(markers.idPrefix, idPrefix) } as const;
    if (!section || section.id === examples[index - 1]?.section?.id) return [example];
    const href = `${page}#${encodeURIComponent(section.id.toWellFormed())}`;
    return [h('h3', h('a', { href }, section.text)), example];
  });
}

function listOfChapters(site: Site, chapters: Chapter[], examples: Map<Entry, Example[]>): Element {
  const items = chapters.map(({ address, title, entries }) => {
    const count = entries.flatMap((entry) => examples.get(entry) ?? []).length;
    return h('li', [h('a', { href: hrefOf(site, address) }, title), ` (${count})`]);
  });
  return h('ul', items);
}

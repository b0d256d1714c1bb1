import type { Element, ElementContent } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import { namesVersions } from '../../options/names-versions.ts';
import type { Content } from '../../pipeline/content.ts';
import { differencesOf, restrictionNotice } from '../../pipeline/differences.ts';
import { hasVersions } from '../../pipeline/has-versions.ts';
import type { Example } from '../../plugins/compare/examples.ts';
import { markers } from '../../plugins/markers.ts';
import { emptyPage } from '../../plugins/page/facts.ts';
import type { Chapter, DifferencesRoute } from '../../site/differences.ts';
import { hrefOf } from '../../site/links.ts';
import { localeOf, type Entry, type Site } from '../../site/model.ts';
import { createView } from '../../site/view/create-view.ts';
import { tourView } from '../../site/view/navigation.ts';
import type { View } from '../../site/view/view.ts';
import { fill } from '../../text/fill.ts';
import { differencesLinks, sectionId, versionsIn } from './differences-links.ts';
import { slotFiller } from './fill-slots.ts';

/** So many examples that differ only in layout are enough to show the pattern. The rest are folded away. */
const unfolded = 3;

/** Every example that differs between versions, under its page and heading. A long tour gets a list of chapters. */
export async function differencesPage(
  content: Content,
  route: DifferencesRoute,
): Promise<{ view: View; html: string }> {
  const { site } = content;
  const { tour, chapter } = route;
  const locale = localeOf(site, route.locale);
  const { text } = locale;
  const { family, examples, chapters } = await differencesOf(content, route);
  const versions = family ? versionsIn(locale, family) : '';
  const intro = fill(text.differencesIntro, { versions });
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
      renderExamples(content, entry, `${sectionId(index)}-`, list);
    const summary = h('summary', { dir: 'auto' }, `${text.differencesFolded} (${folded.length})`);
    const notice = restrictionNotice(site, entry, family);
    return h('section', [
      h('h2', { id: sectionId(index) }, h('a', { href: hrefOf(site, entry.address) }, entry.title)),
      notice && h('p', { dir: 'auto' }, notice),
      ...render(shown),
      folded.length > 0 ? h('details.tt-details', [summary, ...render(folded)]) : undefined,
    ]);
  });
  const body = h('.tt-differences', [
    h('p', { dir: 'auto' }, examples.size > 0 ? intro : text.searchNone),
    listsChapters ? listOfChapters(site, chapters, examples) : undefined,
    ...sections,
  ]);

  const isChange = family && namesVersions(family);
  const heading = isChange ? text.differencesBetween : text.differencesAlternatives;
  const overview = {
    title: family ? fill(heading, { versions }) : text.differences,
    href: hrefOf(site, site.differences.get(tour)?.address ?? '/'),
  };
  const steps = [overview, ...chapters.map(({ title, address }) => ({ title, href: hrefOf(site, address) }))];
  const step = chapter ? chapters.indexOf(chapter) + 1 : 0;
  const view: View = {
    ...createView(site, route, emptyPage(), new Set(family ? [family.param] : [])),
    title: chapter ? `${isChange ? text.differences : overview.title}: ${chapter.title}` : overview.title,
    description: `${tour.name}. ${intro}`,
    tour: tourView(site, tour),
    hasSidebar: true,
    hasVersions: await hasVersions(content),
    differences: await differencesLinks(content, route),
    breadcrumbs: chapter ? [overview] : [],
    previous: steps[step - 1],
    next: steps[step + 1],
    contents: entries.map(({ title }, index) => ({
      id: sectionId(index),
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
  const fillSlots = slotFiller(content, entry.shown, entry.locale, page);
  return examples.flatMap(({ section, html }, index): ElementContent[] => {
    const example = { type: 'raw', value: fillSlots(html).replaceAll(markers.idPrefix, idPrefix) } as const;
    if (!section || section.id === examples[index - 1]?.section?.id) return [example];
    const href = `${page}#${encodeURIComponent(section.id.toWellFormed())}`;
    return [h('h3', h('a', { href }, section.text)), example];
  });
}

function listOfChapters(site: Site, chapters: Chapter[], examples: Map<Entry, Example[]>): Element {
  const items = chapters.map(({ address, title, entries }) => {
    const count = entries.flatMap((entry) => examples.get(entry) ?? []).length;
    return h('li', [h('a', { href: hrefOf(site, address) }, title), count > 0 ? ` (${count})` : '']);
  });
  return h('ul', items);
}

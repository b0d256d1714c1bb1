import type { Family } from '../../options/families.ts';
import type { Content } from '../../pipeline/content.ts';
import { advertisedVersions, differencesOf } from '../../pipeline/differences.ts';
import { hrefOf } from '../../site/links.ts';
import { localeOf, type Entry, type Locale, type Route, type Tour } from '../../site/model.ts';
import { toursFor } from '../../site/view/navigation.ts';
import type { View } from '../../site/view/view.ts';
import { english } from '../../text/en.ts';
import { fill } from '../../text/fill.ts';

/** A family's labels as a phrase, such as 'Scala 2 and Scala 3'. */
export function versionsIn({ tag, text }: Locale, { labels }: Family): string {
  // A language that has no words of its own gets an English sentence.
  const language = text.differencesBetween === english.differencesBetween ? 'en' : tag;
  return new Intl.ListFormat(language).format(labels);
}

/** The id of a page's section, counted among those that the same page of differences shows. */
export function sectionId(index: number): string {
  return `p${index + 1}`;
}

/** The links to the differences of a page's tour, or on a home page of every tour. */
export async function differencesLinks(content: Content, route: Route): Promise<View['differences']> {
  const { site } = content;
  const own = route.kind === 'differences' ? route.tour : route.entry?.tour;
  const tours: (Tour | undefined)[] = route.kind === 'home' ? toursFor(site, route.locale) : [own];
  const links = tours.map(async (tour) => {
    const target = tour && site.differences.get(tour);
    const family = target && (await advertisedVersions(content, target));
    if (!family) return [];
    const versions = versionsIn(localeOf(site, route.locale), family);
    return { title: tour.name, href: hrefOf(site, target.address), versions };
  });
  return (await Promise.all(links)).flat();
}

/** The link from a page to its own section among the differences, if it has one. */
export async function ownDifferencesLink(
  content: Content,
  entry: Entry | undefined,
): Promise<View['ownDifferences']> {
  const { site } = content;
  const route = entry?.tour && site.differences.get(entry.tour);
  const family = route && (await advertisedVersions(content, route));
  if (!family) return undefined;
  const { rendered } = await content.page(entry.shown);
  if (!rendered.examples.some((example) => example.family === family.param)) return undefined;

  const locale = localeOf(site, entry.locale);
  const title = fill(locale.text.differencesBetween, { versions: versionsIn(locale, family) });
  // To find the section, the dev server would have to render the whole tour.
  if (!content.rendersAll) return { title, href: hrefOf(site, route.address) };
  const { examples, chapters } = await differencesOf(content, route);
  const chapter = chapters.find(({ entries }) => entries.includes(entry));
  const index = (chapter ?? route.tour).entries.filter((each) => examples.has(each)).indexOf(entry);
  return { title, href: `${hrefOf(site, (chapter ?? route).address)}#${sectionId(index)}` };
}

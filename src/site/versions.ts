import { foldLabel, slugOf, type Family } from '../options/families.ts';
import { isSafeLink } from '../options/navigation-schema.ts';
import type { SourcePage } from '../source/pages/page.ts';
import type { Text } from '../text/en.ts';
import { fill } from '../text/fill.ts';
import { visibilityOf } from './entries.ts';
import { createLinkResolver, hrefOf } from './links.ts';
import type { Entry, Site } from './model.ts';
import { linkTo } from './view/neighbours.ts';
import type { Link, View } from './view/view.ts';

/** The family that has all of a page's `only` labels. */
export function familyWith(labels: string[], families: readonly Family[]): Family | undefined {
  return families.find((family) => labels.every((label) => spellingIn(family, label)));
}

function spellingIn(family: Family | undefined, written: string): string | undefined {
  return family?.labels.find((label) => foldLabel(label) === foldLabel(written));
}

/** The versions that a page is about, and their family. A translation is about those of its original. */
function restrictionOf(entry: Entry, families: readonly Family[]): { labels: string[]; family?: Family } {
  const own = entry.own?.meta.only ?? [];
  const written = own.length > 0 ? own : (entry.original?.shown.meta.only ?? []);
  const family = written.length > 0 ? familyWith(written, families) : undefined;
  return { family, labels: written.map((label) => spellingIn(family, label) ?? label) };
}

export function badgesOf(entry: Entry, families: readonly Family[], text: Text): string[] {
  const { labels } = restrictionOf(entry, families);
  return [
    ...(visibilityOf(entry).withheld === 'draft' ? [text.draft] : []),
    ...(labels.length > 0 ? [fill(text.onlyIn, { version: labels.join(', ') })] : []),
  ];
}

export function onlyViewOf(site: Site, entry: Entry, text: Text): View['only'] {
  const { families } = site.project.options;
  const { labels, family } = restrictionOf(entry, families);
  const [label] = labels;
  if (!family || label === undefined) return undefined;
  const others = family.labels.filter((each) => !labels.includes(each));
  const appliesToOthers = (later: Entry): boolean => {
    const restriction = restrictionOf(later, families);
    return restriction.family !== family || others.every((other) => restriction.labels.includes(other));
  };
  const following = entry.index === undefined ? [] : (entry.tour?.entries.slice(entry.index + 1) ?? []);
  const query = new URLSearchParams({ [family.param]: slugOf(label) });
  return {
    family,
    others,
    notice: fill(text.pageNotFor, { version: labels.join(', ') }),
    switchTo: {
      title: fill(text.switchTo, { label }),
      href: `${hrefOf(site, entry.address)}?${query.toString()}`,
    },
    counterpart: linkInLanguage(site, entry, ({ data }) => data.counterpart),
    next: linkTo(site, following.find(appliesToOthers)),
  };
}

/** For an outdated page, the one that replaces it. A translation of an outdated page is outdated too. */
export function newVersionOf(site: Site, entry: Entry): string | undefined {
  return linkInLanguage(site, entry, ({ meta }) => meta.newVersion)?.href;
}

/** A link in the front matter of a page or of its original, led to the reader's language wherever that has the page. */
function linkInLanguage(
  site: Site,
  entry: Entry,
  read: (page: SourcePage) => unknown,
): Required<Link> | undefined {
  const page = [entry.own, entry.original?.shown].find((each) => each && read(each) !== undefined);
  const url = page && read(page);
  if (!page || typeof url !== 'string' || !isSafeLink(url)) return undefined;
  const { href, route, fragment } = createLinkResolver(site)(url, page, entry.locale);
  const target = route?.entry;
  const translated = target && site.translations.get(target.key)?.get(entry.locale);
  // A translation's headings have ids of their own, so a link to a section stays as it is.
  if (!translated || translated === target || fragment) return { title: target?.title ?? url, href };
  return { title: translated.title, href: hrefOf(site, translated.address) };
}

import { isSafeLink } from '../../options/navigation-schema.ts';
import { encodePath } from '../../source/address.ts';
import { declaredTagOf, ownName } from '../../source/pages/languages/language-tags.ts';
import { visibilityOf } from '../entries.ts';
import { hrefOf } from '../links.ts';
import { isFallback, mainAddressOf, type Entry, type Route, type Site } from '../model.ts';
import { assetFolder } from './branding.ts';
import type { View } from './view.ts';

/** The language menu: the same page in each language that has it. The original language is always offered. */
export function languagesOf(site: Site, route: Route): View['languages'] {
  const entries = translationsOf(site, route);
  const own = [...site.locales.values()]
    .filter(({ folder }) => !entries || entries.has(folder) || folder === '')
    .map(({ folder, tag, name, home }) => ({
      lang: tag,
      name,
      href: hrefOf(site, entries?.get(folder)?.address ?? home),
      isCurrent: folder === route.locale,
    }));
  return [...own, ...languagesElsewhere(site)];
}

export const notFoundScriptAddress = `/${assetFolder}/not-found.js`;

/** Most hosts have one 404 page for the whole site, which then has to fetch the one in the address's language. */
export function notFoundOf(site: Site, { kind, locale }: Route): View['notFound'] {
  if (kind !== 'missing' || locale !== '' || site.locales.size < 2) return undefined;
  const homes = [...site.locales.values()]
    .filter(({ folder }) => folder)
    .map(({ home }) => site.project.base + encodePath(home.slice(1)));
  return { script: hrefOf(site, notFoundScriptAddress), homes };
}

/** The translations that are sites of their own. */
function languagesElsewhere({ project }: Site): View['languages'] {
  return (project.layout.site.locales ?? []).flatMap(({ language, label, href }) => {
    const lang = declaredTagOf(language);
    return href && lang && isSafeLink(href)
      ? [{ lang, name: label ?? ownName(lang), href, isCurrent: false }]
      : [];
  });
}

/** What `hreflang` lists: only pages that really are in their language. Search engines need full addresses. */
export function alternatesOf(site: Site, route: Route): View['alternates'] {
  if (!site.project.origin) return [];
  const entries = translationsOf(site, route);
  const found = [...site.locales.values()].flatMap(({ folder, tag, home }) => {
    const entry = entries?.get(folder);
    const address =
      route.kind === 'home'
        ? home
        : entry && !isFallback(entry) && visibilityOf(entry).isIndexed
          ? mainAddressOf(site, entry)
          : undefined;
    return address === undefined ? [] : [{ lang: tag, href: fullAddress(site, address) }];
  });
  return found.length > 1 ? found : [];
}

/** A page in each language. Only an unlisted page leads to its unlisted translations. */
function translationsOf(site: Site, route: Route): Map<string, Entry> | undefined {
  if (route.kind !== 'page') return undefined;
  const all = site.translations.get(route.entry.key) ?? new Map<string, Entry>();
  if (!visibilityOf(route.entry).isListed) return all;
  return new Map([...all].filter(([, entry]) => visibilityOf(entry).isListed));
}

/** With the site's origin in front, if that is known. */
export function fullAddress(site: Site, address: string): string {
  return (site.project.origin ?? '') + hrefOf(site, address);
}

/** The address that search engines should keep. A stand-in for a translation names its original. */
export function canonicalOf(site: Site, entry: Entry): string {
  return fullAddress(site, mainAddressOf(site, isFallback(entry) ? (entry.original ?? entry) : entry));
}

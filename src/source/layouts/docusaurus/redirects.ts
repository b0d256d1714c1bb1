import { posix } from 'node:path';
import type { SourcePage } from '../../pages/page.ts';
import { placeInSources } from '../script/places.ts';
import type { LayoutRedirect } from '../site.ts';
import { fileAddressOf, permalinkOf } from './addresses.ts';
import type { RedirectOptions } from './config/schema.ts';
import type { Content } from './content.ts';

/** `word` is what it is found by in the configuration. */
interface Redirect {
  from: string;
  to: string;
  word: string;
}

/** The redirects of the client-redirects plugin, in every locale that has pages. */
export function redirectsOf(content: Content, pages: SourcePage[]): LayoutRedirect[] {
  const { config } = content;
  if (config.redirects.length === 0) return [];
  const byLocale = Map.groupBy(pages, ({ path }) => content.locate(path).locale);
  const originals = byLocale.get('') ?? [];
  const permalinks = originals.map(({ path, data }) => permalinkOf(config, content.locate(path), data));

  // Of two from one address, the first holds.
  const byAddress = Map.groupBy(
    config.redirects.flatMap((options) => declaredIn(options, permalinks)),
    ({ from }) => fileAddressOf(config, posix.join('/', from)),
  );
  return [...byAddress].flatMap(([from, [first]]) => {
    if (!first || from === fileAddressOf(config, first.to)) return [];
    const { to, word } = first;
    const place = placeInSources(config.sources, word);
    return [...byLocale.keys()].map((locale) => ({
      from: posix.join('/', locale, from),
      to: locale && to.startsWith('/') ? `/${locale}${to}` : to,
      place,
    }));
  });
}

function declaredIn(
  { redirects, fromExtensions, createRedirects }: RedirectOptions,
  permalinks: string[],
): Redirect[] {
  const withExtensions = (to: string): Redirect[] =>
    fromExtensions.map((extension) => ({
      from: `${to.replace(/\/$/, '')}.${extension}`,
      to,
      word: 'fromExtensions',
    }));
  const created = (to: string): Redirect[] =>
    [createRedirects?.(to)]
      .flat()
      .flatMap((from) => (typeof from === 'string' ? [{ from, to, word: 'createRedirects' }] : []));
  return [
    ...permalinks.filter((to) => to !== '/').flatMap(withExtensions),
    ...redirects.flatMap(({ from, to }) => [from].flat().map((each) => ({ from: each, to, word: each }))),
    ...permalinks.flatMap(created),
  ];
}

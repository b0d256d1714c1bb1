import type { Route, Tour } from '../site/model.ts';
import type { SourcePage } from '../source/page.ts';
import type { Content } from './content.ts';

const known = new WeakMap<Tour | Content, Set<string>>();

/** The families whose switches a page's header shows: its tour's, or on a home page the whole site's. */
export function familiesUsed(content: Content, { kind, entry }: Route): Set<string> {
  const { project, entries } = content.site;
  // The dev server renders pages on demand, so the others can be judged only by their text.
  const inPage = (page: SourcePage): string[] =>
    content.results.get(page)?.rendered.families ??
    project.options.families
      .filter(({ className }) => page.text.includes(className))
      .map(({ param }) => param);

  const scope = entry?.tour ?? (kind === 'home' ? content : undefined);
  if (scope && !known.has(scope))
    known.set(scope, new Set((entry?.tour?.entries ?? entries).flatMap(({ shown }) => inPage(shown))));
  return new Set([...((scope && known.get(scope)) ?? []), ...(entry ? inPage(entry.shown) : [])]);
}

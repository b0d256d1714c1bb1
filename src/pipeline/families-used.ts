import type { Entry, Route } from '../site/model.ts';
import type { Content } from './content.ts';

const known = new WeakMap<Entry[], Promise<Set<string>>>();

/** The families whose switches a page's header shows: its tour's, or on a home page the whole site's. */
export async function familiesUsed(content: Content, { kind, entry }: Route): Promise<Set<string>> {
  const scope = entry?.tour?.entries ?? (kind === 'home' ? content.site.entries : undefined);
  if (scope && !known.has(scope)) known.set(scope, familiesIn(content, scope));
  const around = scope && (await known.get(scope));
  return new Set([...(around ?? []), ...(await familiesIn(content, entry ? [entry] : []))]);
}

async function familiesIn(content: Content, entries: Entry[]): Promise<Set<string>> {
  const { families } = content.site.project.options;
  const found = entries.map(async ({ shown }) => {
    if (content.rendersAll || content.results.has(shown))
      return (await content.page(shown)).rendered.families;
    // The dev server renders pages on demand, so the others can be judged only by their text.
    return families.filter(({ className }) => shown.text.includes(className)).map(({ param }) => param);
  });
  return new Set((await Promise.all(found)).flat());
}

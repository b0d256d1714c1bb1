import type { StaticFile } from '../site/links.ts';
import { filesLinkedBySite } from '../site/site-links.ts';
import { referencesIn } from '../source/files/references.ts';
import type { Content } from './content.ts';

/** The dev server asks on every request. */
const known = new WeakMap<Content, Map<string, StaticFile[]>>();

/** The static files that the options and the pages rendered so far use, and all that those use in turn. */
export function filesUsed(content: Content): StaticFile[] {
  const { site, results, resolveLink } = content;
  const ofPages = [...results].flatMap(([page, { rendered }]) =>
    rendered.links.flatMap(({ url }) => resolveLink(url, page).file ?? []),
  );
  const used = new Map([...ofPages, ...filesLinkedBySite(site)].map((file) => [file.address, file]));
  // The loop also visits what it adds, so a page's stylesheet brings its fonts.
  for (const file of used.values())
    for (const other of filesUsedBy(content, file)) used.set(other.address, other);
  return [...used.values()];
}

function filesUsedBy(content: Content, file: StaticFile): StaticFile[] {
  // A file that is always published lies among others that are, and there may be thousands.
  if (content.site.project.layout.copies(file) === 'always') return [];
  const byAddress = known.get(content) ?? new Map<string, StaticFile[]>();
  const origin = { path: file.path, address: file.address, locale: '' };
  const others =
    byAddress.get(file.address) ??
    referencesIn(content.site.project.files, file).flatMap(
      (url) => content.resolveLink(url, origin).file ?? [],
    );
  known.set(content, byAddress.set(file.address, others));
  return others;
}

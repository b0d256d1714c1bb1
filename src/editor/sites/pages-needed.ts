import type { Content, PageResult } from '../../pipeline/content.ts';
import type { SourcePage } from '../../source/pages/page.ts';

/** The pages that must be rendered before one can be checked in full: its original, and those whose anchors it names. */
export function pagesNeededBy(content: Content, page: SourcePage, { rendered }: PageResult): SourcePage[] {
  const linked = rendered.links.flatMap(({ url }) => {
    const { route, fragment } = content.resolveLink(url, page);
    return (fragment ? route?.entry?.shown : undefined) ?? [];
  });
  const original = content.site.entries.find(({ own }) => own === page)?.original?.shown;
  return [...new Set(original ? [original, ...linked] : linked)];
}

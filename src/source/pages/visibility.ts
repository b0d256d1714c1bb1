import { isOff, isOn } from '../front-matter/keys.ts';
import type { PageMeta } from '../front-matter/page-meta.ts';
import type { Layout } from '../layouts/layout.ts';

/** Who may see a page. It is decided here, and the navigation, search, sitemap and copies all ask. */
export interface Visibility {
  /** Why it is in no file of a build. The dev server still shows a draft. */
  withheld?: 'draft' | 'unpublished' | 'excluded';
  /** Whether anything of tabtour's leads to it. An unlisted page is reached only by its address. */
  isListed: boolean;
  isSearched: boolean;
  isInSitemap: boolean;
  /** Whether search engines may index it. */
  isIndexed: boolean;
}

/** What a page's own front matter, and the exclusions, say. */
export function visibilityOf(
  path: string,
  data: Record<string, unknown>,
  meta: PageMeta,
  layout: Layout,
): Visibility {
  const isListed = !meta.unlisted;
  const isIndexed = isListed && !meta.noindex;
  return {
    withheld: whyWithheld(path, data, layout),
    isListed,
    isSearched: isListed && !meta.outOfSearch,
    isInSitemap: isIndexed && !meta.outOfSitemap,
    isIndexed,
  };
}

export function whyWithheld(
  path: string,
  data: Record<string, unknown>,
  layout: Layout,
): Visibility['withheld'] {
  if (layout.excludes?.(path)) return 'excluded';
  if (isOff(data.published) && !layout.showsUnpublished) return 'unpublished';
  return isOn(data.draft) ? 'draft' : undefined;
}

/** A translation is never more visible than its original. */
export function narrowed(own: Visibility, original: Visibility): Visibility {
  return {
    withheld: own.withheld === 'draft' ? (original.withheld ?? 'draft') : (own.withheld ?? original.withheld),
    isListed: own.isListed && original.isListed,
    isSearched: own.isSearched && original.isSearched,
    isInSitemap: own.isInSitemap && original.isInSitemap,
    isIndexed: own.isIndexed && original.isIndexed,
  };
}

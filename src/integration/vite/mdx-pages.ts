import { normalize } from 'node:path';
import { moduleOf } from '../../output/pages/documents.ts';
import type { Content } from '../../pipeline/content.ts';
import type { Releases } from '../../pipeline/releases.ts';
import type { SourcePage } from '../../source/pages/page.ts';

export interface MdxPage {
  content: Content;
  page: SourcePage;
}

const known = new WeakMap<Releases, Map<string, MdxPage>>();

/** The MDX pages of every release, by the file that Vite knows each by. */
export function mdxPagesOf(releases: Releases): Map<string, MdxPage> {
  const pages = known.get(releases) ?? new Map<string, MdxPage>();
  if (known.has(releases)) return pages;
  for (const { content, project } of releases.all) {
    for (const page of project.pages) if (page.mdx) pages.set(moduleOf(project, page), { content, page });
  }
  known.set(releases, pages);
  return pages;
}

export function mdxPageAt(releases: Releases, viteId: string): MdxPage | undefined {
  return mdxPagesOf(releases).get(normalize(viteId));
}

import type { PageResults } from '../examples/format.ts';
import { readsPage } from '../examples/versions.ts';
import type { Site } from '../site/model.ts';
import type { SourcePage } from '../source/pages/page.ts';
import { loadResults } from '../source/recorded-results.ts';

/** Whether front matter says `verify: false`, in either version of YAML. */
export function skipsVerifying({ data }: SourcePage): boolean {
  return /^(?:false|no|off)$/i.test(String(data.verify));
}

/** The labels of the versions that a page is about. A translation that names none is about those of its original. */
export function onlyLabelsOf(site: Site, page: SourcePage): string[] {
  if (page.meta.only.length > 0 || !page.locale) return page.meta.only;
  return site.entries.find(({ own }) => own === page)?.original?.shown.meta.only ?? [];
}

/** What a page needs to show its examples' results and programs, in the versions that check it. */
export function resultsOfPage(site: Site, page: SourcePage, text: string): PageResults | undefined {
  const results = skipsVerifying(page) ? undefined : loadResults(site.project).ofPage(page.path, text);
  if (!results) return undefined;
  const only = onlyLabelsOf(site, page);
  return { ...results, versions: results.versions.filter((version) => readsPage(version, only)) };
}

import { fileOfAddress } from '../source/address.ts';
import type { Entry, Site } from './model.ts';

/** The address of a page as Markdown: `a.md` beside `a.html`, and `a.scala-3.md` for one version. */
export function markdownAddress(entry: Entry, version?: string): string {
  const stem = fileOfAddress(entry.address).replace(/\.html?$/, '');
  return `/${stem}${version ? `.${version}` : ''}.md`;
}

/** Whether a page has copies in Markdown. */
export function hasMarkdown({ project }: Site, entry: Entry): boolean {
  return project.options.markdownCopies && entry.address !== '/404.html';
}

import { posix } from 'node:path';
import type { Layout } from '../../layouts/layout.ts';
import type { Preprocessor } from '../../snippets/reader.ts';
import { slugOfFile, splitNumberPrefix } from '../file-names.ts';
import type { PageFile } from '../page-file.ts';
import { openingHeading } from './first-heading.ts';

/** The dev server creates every page again on each save, but reads only the files that changed. */
const openingHeadings = new WeakMap<PageFile, string | undefined>();

/** Whether a page's body has a heading that stands for its title, so that no other is put above it. */
export function showsTitle(source: PageFile, title: string | undefined, layout: Layout): boolean {
  if (source.heading !== undefined) return true;
  if (title === undefined) return false;
  if (opensWithLesserTitle(source.text.slice(source.bodyOffset), title)) return true;
  if (!openingHeadings.has(source))
    openingHeadings.set(source, openingHeading(source.text.slice(source.bodyOffset), layout.dialect));
  const heading = openingHeadings.get(source);
  if (heading === undefined) return false;
  return layout.headingReplacesTitle === true || isSameTitle(heading, title) || isTitleVariable(heading);
}

/** Whether a body's first line is a heading below level 1 that repeats the title. */
function opensWithLesserTitle(body: string, title: string): boolean {
  const heading = /^\n*#{2,6}[ \t](.*)/.exec(body)?.[1];
  return heading !== undefined && isSameTitle(heading.replace(/\{:? *#[^{}]*\} *$| #+ *$/, ''), title);
}

/** Makes such a heading the page's title. It keeps its id, and its columns. */
export const raiseTitle: Preprocessor = {
  applies: (text, page) =>
    page.showsTitle && page.heading === undefined && opensWithLesserTitle(text, page.title),
  run(lines) {
    const first = lines.find(({ text }) => text !== '');
    const raised = (text: string): string => text.replace(/^#+/, (marks) => '#'.padEnd(marks.length));
    return lines.map((line) => (line === first ? { ...line, text: raised(line.text) } : line));
  },
};

/** Whether two titles differ only in case, spacing, quotes and Markdown's emphasis. */
function isSameTitle(one: string, other: string): boolean {
  const bare = (title: string): string => title.replace(/[\s*_`'"‘’“”\\]/g, '').toLowerCase();
  return bare(one) === bare(other);
}

function isTitleVariable(heading: string): boolean {
  return /^\{\{\s*page\.title\s*\}\}$/.test(heading);
}

/** A title made from a file's name or, for a folder's first page, from the folder's. */
export function titleOfPath(path: string, isIndex: boolean): string {
  const name = isIndex ? posix.basename(posix.dirname(`/${path}`)) || 'home' : slugOfFile(path);
  return titleOfName(splitNumberPrefix(name).name);
}

export function titleOfName(name: string): string {
  return name.replace(/[-_]+/g, ' ').replace(/(?<=^| )\p{Ll}/gu, (letter) => letter.toUpperCase());
}

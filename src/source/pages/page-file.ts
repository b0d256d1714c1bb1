import { readText, startsWithFrontMatter, type TextFile } from '../files/decode.ts';
import type { Files } from '../files/files.ts';
import type { FrontMatter, FrontMatterReader } from '../front-matter/front-matter.ts';
import type { Layout } from '../layouts/layout.ts';
import { firstHeading } from './titles/first-heading.ts';

/** A Markdown file, read and split, before the folder's rules apply to it. */
export interface PageFile extends TextFile, FrontMatter {
  /** The first `#` heading, if the front matter has no title. */
  heading?: string;
}

export type PageReader = (file: string) => PageFile;

/** Pages that have been read, by file. The dev server loads the folder on every save, and keeps these between. */
export type PageCache = Map<string, { stamp: string; readFrontMatter: FrontMatterReader; page: PageFile }>;

/** Reads each file once, and again only after it or the way to read it has changed. */
export function createPageReader(files: Files, layout: Layout, cache: PageCache = new Map()): PageReader {
  const { readFrontMatter } = layout;
  const syntax = JSON.stringify(layout.dialect);
  return (file) => {
    const stamp = `${files.stat(file)?.stamp} ${syntax}`;
    const earlier = cache.get(file);
    if (earlier?.stamp === stamp && earlier.readFrontMatter === readFrontMatter) return earlier.page;
    const page = readPageFile(files, file, layout);
    cache.set(file, { stamp, readFrontMatter, page });
    return page;
  };
}

function readPageFile(files: Files, file: string, { readFrontMatter, dialect }: Layout): PageFile {
  const { text, fault } = readText(files, file);
  const page = { file, text, ...readFrontMatter({ file, text }) };
  if (fault) return { ...page, present: startsWithFrontMatter(files, file), diagnostics: [fault] };
  const hasTitle = (page.data.title ?? '') !== '';
  return { ...page, heading: hasTitle ? undefined : firstHeading(text.slice(page.bodyOffset), dialect) };
}

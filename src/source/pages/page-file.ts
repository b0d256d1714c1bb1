import { statSync } from 'node:fs';
import { readText, startsWithFrontMatter, type TextFile } from '../files/decode.ts';
import { readFrontMatter, type FrontMatter } from '../front-matter/front-matter.ts';
import { firstHeading } from './first-heading.ts';

/** A Markdown file, read and split, before the folder's rules apply to it. */
export interface PageFile extends TextFile, FrontMatter {
  /** The first `#` heading, if the front matter has no title. */
  heading?: string;
}

export type PageReader = (file: string) => PageFile;

/** Reads each file once, and again only after it has changed: the dev server loads the folder on every save. */
export function createPageReader(): PageReader {
  const known = new Map<string, { stamp: string; page: PageFile }>();
  return (file) => {
    const stats = statSync(file, { throwIfNoEntry: false });
    const stamp = `${stats?.ino} ${stats?.size} ${stats?.ctimeMs}`;
    const earlier = known.get(file);
    if (earlier?.stamp === stamp) return earlier.page;
    const page = readPageFile(file);
    known.set(file, { stamp, page });
    return page;
  };
}

function readPageFile(file: string): PageFile {
  const { text, fault } = readText(file);
  const frontMatter = readFrontMatter({ file, text });
  if (fault)
    return { file, text, ...frontMatter, present: startsWithFrontMatter(file), diagnostics: [fault] };
  const titled = (frontMatter.data.title ?? '') !== '';
  return {
    file,
    text,
    ...frontMatter,
    heading: titled ? undefined : firstHeading(text.slice(frontMatter.bodyOffset)),
  };
}

import { withoutMarkers } from '../../../plugins/markers.ts';
import type { TextFile } from '../../files/decode.ts';
import { readYaml11FrontMatter, type FrontMatter } from '../../front-matter/front-matter.ts';

/** A key at the very start, or straight after another. Its value may go on in indented lines. */
const entry = / {0,3}([\w-]+):(.*(?:\n(?: {4}|\t)[ \t]*\S.*)*)(?:\n|$)/gy;

/** One of these tells meta-data from a page that opens with "Note: …". */
const usualKeys = ['title', 'description', 'summary', 'author', 'authors', 'keywords', 'tags', 'template'];

/** MkDocs takes YAML, or MultiMarkdown's `Key: value` lines with no `---` around them. */
export function readMetaData(source: TextFile): FrontMatter {
  const yaml = readYaml11FrontMatter(source);
  if (yaml.present) return yaml;

  const entries = [...source.text.matchAll(entry)].map(({ 0: whole, 1: key = '', 2: value = '', index }) => ({
    key: key.toLowerCase(),
    value: withoutMarkers(value.trim().replace(/\s*\n\s*/g, ' ')),
    start: index,
    end: index + whole.length,
  }));
  if (!entries.some(({ key }) => usualKeys.includes(key))) return yaml;
  return {
    present: true,
    data: Object.fromEntries(entries.map(({ key, value }) => [key, value])),
    keys: new Map(entries.map(({ key, start }) => [key, { offset: start }])),
    bodyOffset: entries.at(-1)?.end ?? 0,
    diagnostics: [],
  };
}

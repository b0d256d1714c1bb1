import type { Root } from 'mdast';
import { defListFromMarkdown } from 'mdast-util-definition-list';
import { defList } from 'micromark-extension-definition-list';
import { createRequire } from 'node:module';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified, type Data } from 'unified';
import type { Family } from '../../options/families.ts';
import { unpackCodeElements } from '../code/packed.ts';
import { createFragmentParser } from '../kramdown/fragments.ts';
import { parseHtmlContent } from '../kramdown/html-content.ts';
import { marksFromMarkdown } from '../kramdown/mark-syntax.ts';
import { hideSpacesInLinks } from '../kramdown/spaced-links.ts';
import { kramdownSyntax } from '../kramdown/syntax.ts';
import { readLooseTables } from '../kramdown/tables.ts';
import type { Report } from '../report.ts';
import { restoreStandIns } from '../stand-ins.ts';
import { buildGroups, registerTagSyntax } from '../tabs/structure.ts';

/** Teaches a processor's parser the tags and kramdown's additions. */
export function registerPageSyntax(data: Data): void {
  registerTagSyntax(data);
  data.micromarkExtensions?.push(kramdownSyntax, defList);
  data.fromMarkdownExtensions?.push(marksFromMarkdown, defListFromMarkdown);
}

function createParser(mdx: boolean): (text: string) => Root {
  // MDX brings a JavaScript parser with it, which most sites never need to load.
  const remarkMdx = mdx
    ? [(createRequire(import.meta.url)('remark-mdx') as typeof import('remark-mdx')).default]
    : [];
  const processor = unified().use(remarkParse).use(remarkMdx).use(remarkGfm, { singleTilde: false });
  // As a plugin it comes after MDX's own, and so gets the first look at a `{`.
  processor.use(function () {
    registerPageSyntax(this.data());
  });
  return (text) => processor.parse(text);
}

const parsers = new Map<boolean, (text: string) => Root>();

function parse(text: string, mdx = false): Root {
  const parser = parsers.get(mdx) ?? createParser(mdx);
  parsers.set(mdx, parser);
  return parser(text);
}

/** Parses a page's body, and builds and checks its groups. */
export function parsePage(text: string, mdx: boolean, families: readonly Family[], report: Report): Root {
  const source = mdx ? text : hideSpacesInLinks(text);
  const tree = parse(source, mdx);
  const parseFragment = createFragmentParser(tree, parse);
  if (mdx) unpackCodeElements(tree);
  else if (source.includes('|')) readLooseTables(tree, source, parseFragment);
  if (source.includes('<')) parseHtmlContent(tree, parseFragment);
  buildGroups(tree, families, report);
  restoreStandIns(tree);
  return tree;
}

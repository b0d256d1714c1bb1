import type { Root } from 'mdast';
import { defListFromMarkdown } from 'mdast-util-definition-list';
import { defList } from 'micromark-extension-definition-list';
import { createRequire } from 'node:module';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified, type Data } from 'unified';
import type { Family } from '../../options/families.ts';
import { attributesFromMarkdown, attributeSyntax } from '../kramdown/attribute-syntax.ts';
import { parseHtmlContent } from '../kramdown/html-content.ts';
import type { Report } from '../report.ts';
import { buildGroups, registerTagSyntax } from '../tabs/structure.ts';

/** Teaches a processor's parser the tags and kramdown's additions. */
export function registerPageSyntax(data: Data): void {
  registerTagSyntax(data);
  data.micromarkExtensions?.push(attributeSyntax, defList);
  data.fromMarkdownExtensions?.push(attributesFromMarkdown, defListFromMarkdown);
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

const parseMarkdown = createParser(false);
let parseMdx: typeof parseMarkdown | undefined;

/** Parses a page's body, and builds and checks its groups. */
export function parsePage(text: string, mdx: boolean, families: readonly Family[], report: Report): Root {
  const tree = mdx ? (parseMdx ??= createParser(true))(text) : parseMarkdown(text);
  if (text.includes('<')) parseHtmlContent(tree, parseMarkdown);
  buildGroups(tree, families, report);
  return tree;
}

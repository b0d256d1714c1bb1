import type { Root, RootContent } from 'mdast';
import { defListFromMarkdown } from 'mdast-util-definition-list';
import type { Plugin } from 'unified';
import type { Dialect } from '../dialect.ts';
import { reportHtmlAsText, reportMarkdownAsText } from '../html/shown-as-text.ts';
import { markers } from '../markers.ts';
import { reportTo } from '../report.ts';
import { extendParser, watchSource } from '../tree/extend-parser.ts';
import { rewrite } from '../tree/walk.ts';
import { applyAbbreviations } from './abbreviations.ts';
import { applyAttributeLists } from './attributes.ts';
import { definitionList } from './definition-list.ts';
import { createFragmentParser } from './fragments.ts';
import { parseHtmlContent } from './html/html-content.ts';
import { parseWithTagLines } from './html/tag-lines.ts';
import { marksFromMarkdown } from './mark-syntax.ts';
import { continueNumbering, hideParenthesisLists } from './numbering.ts';
import { hideSpacesInLinks } from './spaced-links.ts';
import { kramdownSyntax } from './syntax.ts';
import { readLooseTables } from './tables.ts';
import { fillTablesOfContents } from './toc.ts';

// kramdown's additions take three turns in the pipeline, since tabs and heading ids come between them.

/** Parses kramdown's additions, and then the Markdown that its looser tables and its HTML hold. */
export const remarkKramdown: Plugin<[{ dialect: Dialect; format: string }], Root> = function ({
  dialect,
  format,
}) {
  const source = watchSource(this);
  extendParser(
    this,
    [kramdownSyntax(dialect, source), definitionList],
    [marksFromMarkdown, defListFromMarkdown],
  );
  const { parser } = this;
  if (!parser) return undefined;
  this.parser = (written, file) => {
    const text = format === 'mdx' ? written : hideSpacesInLinks(written);
    const hidden = dialect.flavor === 'kramdown' ? hideParenthesisLists(text) : text;
    return parseWithTagLines(hidden, (markdown) => parser(markdown, file) as Root);
  };

  return (tree, file) => {
    const text = String(file);
    const readInside = (part: Root, markdown: string): Root => {
      if (markdown.includes('|')) readLooseTables(part, markdown, dialect, parseRow);
      if (markdown.includes('<')) parseHtmlContent(part, parseFragment);
      return part;
    };
    const parseRow = createFragmentParser(tree, (markdown) => this.parse(markdown) as Root);
    const parseFragment = createFragmentParser(tree, (markdown) =>
      readInside(this.parse(markdown) as Root, markdown),
    );

    if (format !== 'mdx') readInside(tree, text);
    if (text.includes(markers.markdownStart)) rewrite(tree, (children) => children.filter(isNotRegionMarker));
    if (format === 'mdx' || !text.includes('<')) return;
    reportHtmlAsText(tree, text, reportTo(file));
    if (!dialect.markdownInHtml) reportMarkdownAsText(tree, reportTo(file));
  };
};

function isNotRegionMarker(node: RootContent): boolean {
  const [text, more] = node.type === 'paragraph' ? node.children : [];
  const value = text?.type === 'text' && !more ? text.value : '';
  return value !== markers.markdownStart && value !== markers.markdownEnd;
}

/** Gives attribute lists to the nodes that they stand beside. */
export const remarkKramdownAttributes: Plugin<[], Root> = () => (tree, file) => {
  applyAttributeLists(tree, reportTo(file));
  continueNumbering(tree);
};

/** Fills in what is made from the rest of the page: tables of contents and abbreviations. */
export const remarkKramdownGenerated: Plugin<[], Root> = () => (tree) => {
  fillTablesOfContents(tree);
  applyAbbreviations(tree);
};

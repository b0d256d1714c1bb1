import type { Root } from 'mdast';
import { defListFromMarkdown } from 'mdast-util-definition-list';
import { defList } from 'micromark-extension-definition-list';
import type { Plugin } from 'unified';
import type { Dialect } from '../dialect.ts';
import { extendParser, watchSource } from '../extend-parser.ts';
import { reportTo } from '../report.ts';
import { applyAbbreviations } from './abbreviations.ts';
import { applyAttributeLists } from './attributes.ts';
import { createFragmentParser } from './fragments.ts';
import { parseHtmlContent } from './html-content.ts';
import { marksFromMarkdown } from './mark-syntax.ts';
import { continueNumbering } from './numbering.ts';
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
  extendParser(this, [kramdownSyntax(dialect, source), defList], [marksFromMarkdown, defListFromMarkdown]);
  const { parser } = this;
  if (!parser || format === 'mdx') return undefined;
  this.parser = (text, file) => parser(hideSpacesInLinks(text), file);

  return (tree, file) => {
    const text = String(file);
    const parseFragment = createFragmentParser(tree, (markdown) => this.parse(markdown) as Root);
    if (text.includes('|')) readLooseTables(tree, text, parseFragment);
    if (text.includes('<')) parseHtmlContent(tree, parseFragment);
  };
};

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

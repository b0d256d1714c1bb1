/** How a site's Markdown is read. Its layout chooses one. It is plain data, since it is sent to workers. */
export interface Dialect {
  /** Whose reading wins where GitHub's Markdown and kramdown disagree. */
  flavor: 'github' | 'kramdown';
  /** The rule that makes a heading's id from its text. */
  headingIds: 'kramdown' | 'github' | 'python-markdown' | 'vitepress';
  /** Whether `.md` pages may hold imports and components, and use indentation freely, as `.mdx` pages do. */
  componentsInMarkdown: boolean;
  /** Whether tab groups with the same labels switch together, although they name no sync key. */
  linkedTabs: boolean;
  /** Whether Markdown goes on after a blank line inside an HTML element. Otherwise the element runs to its end tag. */
  markdownInHtml: boolean;
  /** Whether an attribute list may lack its colon, as in `{ .wide }`. */
  bareAttributeLists: boolean;
  /** Whether a comment that names a file, at the top of a code block, is the block's title. */
  titleComments?: boolean;
  /** Whether a fence may name any language. One without a grammar then warns only if it looks like a typing mistake. */
  anyLanguage?: boolean;
  /** Whether Liquid has run on every page, so that any tag that is left is an error, and no plugin's syntax. */
  liquidHasRun?: boolean;
  /** Whether the slips in tab tags that the site's own generator lets through are only warnings. */
  forgivesTabTags?: boolean;
  /** Whether quotes are curled, and dashes and ellipses are made. */
  smartPunctuation: boolean;
}

/** A plain folder: GitHub's Markdown, with the additions of kramdown's that cannot be taken for text. */
export const plainDialect: Dialect = {
  flavor: 'github',
  headingIds: 'kramdown',
  componentsInMarkdown: false,
  linkedTabs: false,
  markdownInHtml: true,
  bareAttributeLists: false,
  smartPunctuation: true,
};

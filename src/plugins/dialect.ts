/** Python-Markdown's two rules for a heading's id, and PyMdown's, which may keep capitals. */
export type PythonSlugs = 'python-markdown' | 'python-markdown-unicode' | 'pymdown' | 'pymdown-cased';

/** What marks a formula, besides `$$` and a `math` fence. */
export interface FormulaMarks {
  singleDollar?: boolean;
  /** `\(…\)`, `\[…\]`, and a `\begin{…}` with nothing around it. */
  latex?: boolean;
}

/** How a site's Markdown is read. Its layout chooses one. It is plain data, since it is sent to workers. */
export interface Dialect {
  /** Whose reading wins where GitHub's Markdown and kramdown disagree. */
  flavor: 'github' | 'kramdown';
  /** The rule that makes a heading's id from its text. */
  headingIds: 'kramdown' | 'github' | 'vitepress' | PythonSlugs;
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
  /** `false` leaves formulas as they are typed. */
  formulas: FormulaMarks | false;
  /** Whether `:smile:` is an emoji. */
  emojiNames?: boolean;
  /** Whether `:material-check:` is an icon. */
  iconNames?: boolean;
  /** Set where `++ctrl+c++` names keys. It holds the site's own labels for them. */
  keys?: Record<string, string>;
  /** Whether `==text==` is highlighted. */
  highlights?: boolean;
  /** Whether `^^text^^` is underlined. */
  insertions?: boolean;
  /** Whether `^2^` is raised. */
  superscripts?: boolean;
  /** Whether `~2~` is lowered. */
  subscripts?: boolean;
  /** Set where `{++new++}` and `{--old--}` mark changes. It says whether they are shown, applied or undone. */
  criticMarkup?: 'view' | 'accept' | 'reject';
  /** Whether inline code may name its language, as in `#!python print()`. */
  inlineCodeLanguages?: boolean;
  /** Whether `::: a.b` stands for the documentation of that object. */
  apiDirectives?: boolean;
  /** Whether `[text][name]` with no definition refers to an object or heading elsewhere. */
  crossReferences?: boolean;
  /** What stands around an attribute list, if not braces. */
  attributeDelimiters?: [left: string, right: string];
  /** Whether a comment such as `<!-- #id -->` at the end of a heading gives its id. */
  headingIdComments?: boolean;
  /** Set where tabs have ids of the generator's own: numbers, or slugs that may start with their heading's id. */
  tabIds?: 'numbered' | { slugs: PythonSlugs; afterHeading: boolean };
  /** Whether a page's `<head>` or `<Head>` holds tags for the document's head. */
  headElement?: boolean;
  /** Whether a `:::` block needs no closing line of its own, and ends with the block in or around it. */
  sharedClosingFences?: boolean;
  /** Whether the site may add scripts to every page, which could drive the controls in its raw HTML. */
  siteHasScripts?: boolean;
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
  formulas: {},
};

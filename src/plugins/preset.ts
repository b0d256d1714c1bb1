import { createRequire } from 'node:module';
import remarkGfm from 'remark-gfm';
import type { PluggableList, Plugin } from 'unified';
import type { Family } from '../options/families.ts';
import { remarkCrossReferences } from './api-text/cross-references.ts';
import { remarkApiDirectives } from './api-text/directives.ts';
import { remarkAttributeDelimiters } from './attribute-delimiters/remark-attribute-delimiters.ts';
import { rehypeAuthorsHtml } from './authors-html/rehype-authors-html.ts';
import { remarkCalloutMarkup, remarkQuoteCallouts } from './callouts/plugins.ts';
import { fencedCallouts } from './callouts/syntaxes/fenced.ts';
import { indentedCallouts } from './callouts/syntaxes/indented.ts';
import { remarkFences } from './code/fences/remark-fences.ts';
import { remarkTwoslash } from './code/fences/twoslash.ts';
import { rehypeCode } from './code/rehype-code.ts';
import type { Highlighter } from './code/shiki/highlighter.ts';
import { rehypeDifferences } from './compare/rehype-differences.ts';
import { listContainers } from './components/lists.ts';
import { remarkPluginSyntax } from './components/plugin-syntax.ts';
import {
  remarkBuiltInComponents,
  remarkComponentSyntax,
  remarkImports,
  remarkUnknownComponents,
} from './components/plugins.ts';
import { remarkContainers, remarkUnknownContainers } from './containers/plugins.ts';
import { remarkCritic } from './critic/remark-critic.ts';
import type { Dialect } from './dialect.ts';
import { remarkEmoji } from './emoji/remark-emoji.ts';
import { rehypeEnlarge } from './enlarge/rehype-enlarge.ts';
import { rehypeFormulas } from './formulas/rehype-formulas.ts';
import { remarkFormulas } from './formulas/remark-formulas.ts';
import { remarkGapMarkers } from './gaps/remark-gap-markers.ts';
import { remarkHeadingIdComments } from './headings/comment-ids.ts';
import { remarkHeadingIds } from './headings/ids.ts';
import { remarkHtmlBlocks } from './html/blocks.ts';
import { rehypeRawHtml } from './html/raw-html.ts';
import { rehypeInlineLanguages, remarkInlineLanguages } from './inline-code/plugins.ts';
import { remarkKeys } from './keys/remark-keys.ts';
import { remarkKramdown, remarkKramdownAttributes, remarkKramdownGenerated } from './kramdown/plugins.ts';
import { remarkMarkdownCopy } from './markdown-copy/remark-markdown-copy.ts';
import { remarkMdxBlocks } from './mdx/blocks.ts';
import { remarkMdxElements } from './mdx/elements.ts';
import { remarkPageHead } from './page-head/remark-page-head.ts';
import { rehypeDetailsIds } from './page/details-ids.ts';
import { rehypeFinish } from './page/finish.ts';
import { remarkRestoreLiterals } from './page/literals.ts';
import { remarkNestingLimit } from './page/nesting-limit.ts';
import { rehypeProseCells } from './prose/prose-cells.ts';
import { remarkTypography } from './prose/typography.ts';
import { remarkStopOnErrors } from './report.ts';
import { remarkResults } from './results/remark-results.ts';
import { remarkTabIds } from './tab-ids/remark-tab-ids.ts';
import { remarkTabMarkup, remarkTabRules, remarkTabTags } from './tabs/plugins.ts';
import { remarkDocsifyTabs } from './tabs/syntaxes/docsify.ts';
import { mkdocsTabs } from './tabs/syntaxes/mkdocs.ts';
import { codeGroups } from './tabs/syntaxes/vitepress.ts';
import { remarkTextStyles } from './text-styles/remark-text-styles.ts';
import { rehypeThemedImages } from './themed-images/rehype-themed-images.ts';
import type { Words } from './words.ts';

export interface PresetOptions {
  dialect: Dialect;
  families: readonly Family[];
  words: Words;
  /**
   * `embedded` is for a pipeline of somebody else's, which has its own idea of Markdown. It gets the tabs and the
   * code blocks, and nothing else changes.
   */
  format: 'md' | 'mdx' | 'embedded';
  /** Without one, code is checked but not coloured. `false` leaves code blocks as they are. */
  highlighter?: Highlighter | false;
  /** The user's own. */
  remarkPlugins?: PluggableList;
  rehypePlugins?: PluggableList;
}

export interface Preset {
  /** Reads every syntax into plain nodes, and checks the rules. `verify` needs no more. */
  read: PluggableList;
  /** Takes those nodes to a tree that remark-rehype can convert. */
  remark: PluggableList;
  rehype: PluggableList;
}

const readers = [fencedCallouts, indentedCallouts, mkdocsTabs, codeGroups, listContainers];

/** The only list of plugins. Every command, `.md`, `.mdx` and `tabtour/remark` take theirs from here. */
export function createPreset(options: PresetOptions): Preset {
  const { dialect, families, words, format, highlighter, remarkPlugins = [], rehypePlugins = [] } = options;
  const isPage = format !== 'embedded';
  const otherTags = dialect.liquidHasRun ? 'error' : 'warning';

  return {
    read: [
      // Syntax that is registered later is tried first, so the tags get a `{` before MDX does.
      ...(format === 'mdx' ? [loadRemarkMdx(), remarkMdxBlocks] : []),
      ...when(isPage, remarkNestingLimit),
      [remarkHtmlBlocks, isPage ? dialect.flavor : 'commonmark'],
      ...when(isPage, [remarkGfm, { singleTilde: false }], [remarkKramdown, { dialect, format }]),
      ...when(isPage, ...optionalSyntax(dialect)),
      ...when(format === 'md', [remarkComponentSyntax, dialect]),
      ...when(isPage, [remarkImports, { runs: format === 'mdx' }]),
      [remarkTabTags, { otherTags: isPage ? otherTags : 'text', tolerant: dialect.forgivesTabTags ?? false }],
      ...when(
        isPage,
        remarkRestoreLiterals,
        remarkGapMarkers,
        [remarkContainers, { readers, sharedClosingFences: dialect.sharedClosingFences }],
        ...when(dialect.apiDirectives, remarkApiDirectives),
        ...when(dialect.headingIdComments, remarkHeadingIdComments),
        ...when(dialect.headElement, remarkPageHead),
        remarkKramdownAttributes,
        remarkDocsifyTabs,
        remarkQuoteCallouts,
        remarkBuiltInComponents,
      ),
      [remarkTabRules, { families, linkedTabs: dialect.linkedTabs }],
      remarkStopOnErrors,
    ],
    remark: [
      [remarkResults, { words, readMarkdown: () => createPreset({ ...options, format: 'md' }).read }],
      ...remarkPlugins,
      ...when(isPage, [remarkUnknownContainers, { readers }], [remarkUnknownComponents, dialect]),
      ...when(dialect.crossReferences, remarkCrossReferences),
      ...when(isPage && !dialect.liquidHasRun, remarkPluginSyntax),
      // A transformer of the user's may be Twoslash itself.
      ...when(highlighter !== false && !highlighter?.hasTransformers, remarkTwoslash),
      ...when(highlighter !== false, remarkFences),
      ...when(isPage && Boolean(highlighter), remarkMarkdownCopy),
      ...when(isPage, [remarkHeadingIds, dialect]),
      ...when(isPage, [remarkTabIds, dialect]),
      ...when(isPage && dialect.smartPunctuation, remarkTypography),
      ...when(isPage, remarkKramdownGenerated),
      ...when(format === 'mdx' || dialect.componentsInMarkdown, remarkMdxElements),
      ...when(isPage, [remarkCalloutMarkup, { words }]),
      [remarkTabMarkup, { families, words }],
    ],
    rehype: [
      ...when(isPage, rehypeRawHtml, [rehypeAuthorsHtml, dialect]),
      // Before the highlighter, so that a plugin can take a block of its own, as rehype-katex takes `math`.
      ...rehypePlugins,
      ...when(isPage && dialect.formulas, rehypeFormulas),
      ...when(highlighter && dialect.inlineCodeLanguages, [rehypeInlineLanguages, { highlighter }]),
      ...when(highlighter !== false, [rehypeCode, { words, highlighter, dialect }]),
      ...when(Boolean(highlighter), [rehypeDifferences, { words }]),
      ...when(isPage, rehypeThemedImages, rehypeEnlarge, rehypeDetailsIds, rehypeProseCells, rehypeFinish),
    ],
  };
}

/** The inline syntax that only some sites have. */
function optionalSyntax(dialect: Dialect): PluggableList {
  const { formulas, keys, criticMarkup, attributeDelimiters: delimiters } = dialect;
  return [
    ...when(formulas, [remarkFormulas, formulas]),
    ...when(dialect.emojiNames, [remarkEmoji, dialect]),
    ...when(keys, [remarkKeys, keys]),
    [remarkTextStyles, dialect],
    ...when(criticMarkup, [remarkCritic, criticMarkup]),
    ...when(dialect.inlineCodeLanguages, [remarkInlineLanguages, dialect]),
    ...when(delimiters, [remarkAttributeDelimiters, { delimiters }]),
  ];
}

function when(condition: unknown, ...plugins: PluggableList): PluggableList {
  return condition ? plugins : [];
}

/** MDX brings a JavaScript parser with it, which most sites never need to load. */
function loadRemarkMdx(): Plugin {
  return (createRequire(import.meta.url)('remark-mdx') as { default: Plugin }).default;
}

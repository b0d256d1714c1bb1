import type { Passage } from '../../client/passages.ts';
import type { Range } from '../../diagnostics/diagnostic.ts';
import type { Family } from '../../options/families.ts';
import type { Example } from '../compare/examples.ts';
import type { ImportFact } from '../mdx/javascript.ts';
import type { Point, PageDiagnostic } from '../report.ts';

export interface HeadingFact {
  id: string;
  text: string;
  depth: number;
  /** What may hide it. */
  within?: 'tab' | 'details';
}

export interface LinkFact extends Range {
  url: string;
  /** Whether the page embeds it, as with an image, or only leads to it. */
  embedded: boolean;
}

export interface GroupFact extends Point {
  id: string;
  labels: string[];
  family?: string;
  /** That family, if a sync key made it. */
  synced?: Family;
}

export interface HeadTag {
  tag: string;
  attrs: Record<string, string | true>;
  content?: string;
}

declare module 'vfile' {
  interface DataMap {
    links: LinkFact[];
    groups: GroupFact[];
    head: HeadTag[];
  }
}

/** One page's Markdown, rendered. Plain data: it crosses threads, and is cached. */
export interface RenderedPage {
  /** With slots to fill. */
  html: string;
  /** In place of `html`, for an MDX page that has JavaScript to run: its finished HTML tree, as JSON. */
  tree?: string;
  imports: ImportFact[];
  examples: Example[];
  /** The page as plain Markdown, with slots and each version's sections, if the job asked for it. */
  markdown?: string;
  headings: HeadingFact[];
  ids: string[];
  links: LinkFact[];
  groups: GroupFact[];
  /** The `param` of each family that the page uses. */
  families: string[];
  passages: Passage[];
  /** Set for a page with formulas: the values of their `style` attributes, which the security policy must allow. */
  formulaStyles?: string[];
  /** What the page itself adds to the document's head. */
  head: HeadTag[];
  /** The start of the first paragraph. */
  summary: string;
  diagnostics: PageDiagnostic[];
}

export function emptyPage(diagnostics: PageDiagnostic[] = []): RenderedPage {
  return {
    html: '',
    imports: [],
    examples: [],
    headings: [],
    ids: [],
    links: [],
    groups: [],
    families: [],
    passages: [],
    head: [],
    summary: '',
    diagnostics,
  };
}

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

export interface LinkFact extends Point {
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

/** One of a family's versions. */
export interface Version {
  slug: string;
  label: string;
  /** The family's `data-` attributes, from which the browser's script tells the reader's choice. */
  family: { family: string; versions: string; default: string; detect?: string };
}

/** A run of text for the search index, with the id of the heading, panel or `<details>` that shows it. */
export interface Passage {
  id: string;
  /** The text of the heading that it stands under. */
  section?: string;
  /** The versions that must be chosen for it to show. */
  versions: Version[];
  heading?: boolean;
  text: string;
}

declare module 'vfile' {
  interface DataMap {
    links: LinkFact[];
    groups: GroupFact[];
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
    summary: '',
    diagnostics,
  };
}

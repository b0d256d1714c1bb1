import type { CompletionItemKind } from 'vscode-languageserver';
import type { SiteFile } from '../site-file.ts';

export interface Cursor {
  source: SiteFile;
  offset: number;
  /** The line's text on either side. */
  before: string;
  after: string;
}

/** Text, or a place that the author fills in next. */
export type Part = string | { placeholder: string };

export interface Choice {
  label: string;
  detail?: string;
  /** What is inserted, if not the label. */
  parts?: Part[];
  /** What the typed text is matched with, if not the label. */
  filterText?: string;
}

/** What may stand at the cursor, best first. */
export interface Choices {
  kind: CompletionItemKind;
  /** The text before the cursor that a choice replaces. */
  typed: string;
  /** The text after it that a choice replaces, such as a bracket that the editor has closed. */
  ahead?: string;
  list: Choice[];
}

/** Gives nothing unless the cursor is in its kind of place. */
export type Completer = (cursor: Cursor) => Choices | undefined | Promise<Choices | undefined>;

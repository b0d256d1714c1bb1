import type { TextEdit } from 'vscode-languageserver';

/** A change to one document that the author may choose. */
export interface Fix {
  title: string;
  edits: TextEdit[];
}

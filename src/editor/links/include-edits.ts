import { dirname, resolve } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { Files } from '../../source/files/files.ts';
import { relativePath } from '../../source/files/paths.ts';
import { findText, quotedIn, wholeWord } from '../find-text.ts';
import { documentOf, lineAround, spanOf } from '../positions.ts';
import type { FileEdit, Moves } from './moves.ts';
import { endingOf, usedFileNamed } from './used-files.ts';

/**
 * Mends an include or a snippet that a move would leave without its file. The diagnostic is the one that the move would
 * cause, at its file's old path, and `used` has the files that the page takes text from now.
 */
export function mendInclude(files: Files, diagnostic: Diagnostic, used: string[], moves: Moves): FileEdit[] {
  const { file, message } = diagnostic;
  const [written] = quotedIn(message);
  const text = written && pathAfterMove(written, file, used, moves);
  if (!text) return [];
  const document = documentOf(files, file);
  const line = lineAround(document.getText(), spanOf(document, diagnostic).start);
  const found = findText(document.getText(), written, wholeWord, line).at(-1);
  return found ? [{ file, ...found, text }] : [];
}

function pathAfterMove(written: string, file: string, used: string[], moves: Moves): string | undefined {
  const beside = resolve(dirname(file), written);
  if (used.includes(beside)) {
    const path = relativePath(dirname(moves.get(file) ?? file), moves.get(beside) ?? beside);
    return written.startsWith('./') && !path.startsWith('../') ? `./${path}` : path;
  }
  // The path starts from some other folder, such as that of the includes.
  const target = usedFileNamed(used, written);
  const movedTo = target && moves.get(target);
  const ending = endingOf(written).slice(1);
  if (!movedTo || !written.endsWith(ending)) return undefined;
  return written.slice(0, -ending.length) + relativePath(target.slice(0, -ending.length), movedTo);
}

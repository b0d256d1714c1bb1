import { join } from 'node:path';
import { isFolder, type Files } from '../../source/files/files.ts';
import { scan } from '../../source/files/scan.ts';
import { unsavedFile, withUnsaved, type UnsavedFile } from '../../source/files/unsaved.ts';
import type { Span } from '../positions.ts';

/** The new path of each file that moves, by its old one. */
export type Moves = ReadonlyMap<string, string>;

export interface FileEdit extends Span {
  /** Its path before the move. */
  file: string;
  text: string;
}

/** The files that move when a file or a folder does. */
export function movesOf(files: Files, from: string, to: string): [string, string][] {
  if (!isFolder(files, from)) return [[from, to]];
  return scan(files, from, () => true, []).map(({ file }) => [file, join(to, file.slice(from.length))]);
}

/** The files once they have moved, and those in `texts`, which goes by the old paths, have been rewritten. */
export function afterMoves(
  files: Files,
  moves: Moves,
  texts: ReadonlyMap<string, string> = new Map(),
): Files {
  const changes = new Map<string, UnsavedFile | 'removed'>();
  for (const from of moves.keys()) changes.set(from, 'removed');
  for (const file of new Set([...moves.keys(), ...texts.keys()]))
    changes.set(moves.get(file) ?? file, unsavedFile(texts.get(file) ?? files.read(file)));
  return withUnsaved(files, changes);
}

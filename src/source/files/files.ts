import { join } from 'node:path';

/**
 * The one way to a project's content: its pages, includes, snippets, data and images. Paths are absolute, and are
 * those of the working folder whatever stands behind them.
 */
export interface Files {
  /** Where a path leads once links are followed, or nothing if it does not exist. */
  realPath(path: string): string | undefined;
  /** What a path leads to, or nothing if it does not exist. */
  stat(path: string): FileStats | undefined;
  /** What a folder holds. Links are not followed. */
  list(folder: string): FolderEntry[];
  /** A file's bytes, or only the first `length` of them. It throws if the file cannot be read. */
  read(file: string, length?: number): Buffer;
}

export type FileKind = 'file' | 'folder' | 'link' | 'other';

export interface FileStats {
  kind: FileKind;
  size: number;
  /** Changes whenever the file's content does. */
  stamp: string;
}

export interface FolderEntry {
  name: string;
  kind: FileKind;
}

export function isFile(files: Files, path: string): boolean {
  return files.stat(path)?.kind === 'file';
}

export function isFolder(files: Files, path: string): boolean {
  return files.stat(path)?.kind === 'folder';
}

/** The first of the names that is a file in a folder. */
export function findFile(files: Files, folder: string, names: string[]): string | undefined {
  return names.map((name) => join(folder, name)).find((file) => isFile(files, file));
}

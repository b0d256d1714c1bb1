import { posix } from 'node:path';
import { withoutExtension } from '../files/file-types.ts';

/** Splits `02-setup` into its position and its name. A date or a version, such as `2.13-notes`, has no position. */
export function splitNumberPrefix(written: string): { name: string; position?: number } {
  const [, digits, name] = /^(\d+)(?![-_.]\d)\s*[-_.]+\s*([^-_.\s].*)$/.exec(written) ?? [];
  return name === undefined ? { name: written } : { name, position: Number(digits) };
}

const dated = /^(\d{2,4}-\d\d?-\d\d?)-(.*)$/;

/** The date that a file's name starts with, as a post's does. */
export function dateInName(path: string): string | undefined {
  return dated.exec(posix.basename(path))?.[1];
}

/** A file's name without its extension, or the date that a post's starts with. */
export function slugOfFile(path: string): string {
  const name = withoutExtension(posix.basename(path));
  return (dated.exec(name)?.[2] ?? name).replace(/\.+$/, '');
}

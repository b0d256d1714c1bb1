import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The first file on PATH that has one of these names. */
export function findProgram(names) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((file) => existsSync(file));
}

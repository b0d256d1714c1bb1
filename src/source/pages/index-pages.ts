import { posix } from 'node:path';
import { withoutExtension } from '../files/file-types.ts';

/** The first page of each folder that has one: its `index`, or else its `README`. */
export function findIndexPages(paths: string[]): Set<string> {
  const named = (name: string): [string, string][] =>
    paths
      .filter((path) => withoutExtension(posix.basename(path)).toLowerCase() === name)
      .map((path) => [posix.dirname(path), path]);
  // A later entry replaces an earlier one for the same folder.
  return new Set(new Map([...named('readme'), ...named('index')]).values());
}

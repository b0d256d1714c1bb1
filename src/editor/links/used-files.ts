import { posix, sep } from 'node:path';

/** What a path says beyond the folder that it starts from, which differs from one kind of include to the next. */
export function endingOf(written: string): string {
  return posix.join('/', written.replace(/[#?:].*/, '').replace(/^(?:[@~]\w*|<rootDir>)\//, ''));
}

/** Of the files that a page uses, the one that a path in it names. */
export function usedFileNamed(used: Iterable<string>, written: string): string | undefined {
  const ending = endingOf(written).replaceAll('/', sep);
  const named = [...used].filter((file) => file.endsWith(ending));
  return named.toSorted((a, b) => a.length - b.length)[0];
}

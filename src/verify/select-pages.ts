import { relative, resolve } from 'node:path';
import picomatch from 'picomatch';
import { UsageError } from '../diagnostics/failures.ts';
import { nearest } from '../diagnostics/nearest.ts';
import type { SourcePage } from '../source/pages/page.ts';

/** The pages that `--page` names: by a path, a folder or a glob, from the content folder or from the working one. */
export function selectPages(
  pages: readonly SourcePage[],
  patterns: readonly string[],
  cwd: string,
): SourcePage[] {
  const selected = new Set<SourcePage>();
  for (const pattern of patterns) {
    const matches = matcherOf(pattern);
    const matchesFromHere = matcherOf(relative(cwd, resolve(cwd, pattern)));
    const found = pages.filter(({ path, file }) => matches(path) || matchesFromHere(relative(cwd, file)));
    if (found.length === 0) {
      const paths = pages.map(({ path }) => path);
      const guess = nearest(pattern, paths);
      const advice = guess
        ? `Did you mean '${guess}'?`
        : "It takes a path, a folder or a glob such as 'guide/*.md'.";
      throw new UsageError(`--page '${pattern}' matches no page. ${advice}`);
    }
    for (const page of found) selected.add(page);
  }
  return pages.filter((page) => patterns.length === 0 || selected.has(page));
}

function matcherOf(pattern: string): (path: string) => boolean {
  const plain = (text: string): string => text.replaceAll('\\', '/').normalize('NFC');
  const glob = plain(pattern).replace(/^\.\/|\/$/g, '') || '**';
  const matchesGlob = picomatch([glob, `${glob}/**`], { dot: true, nonegate: true });
  // A file's name may hold brackets, which mean something else in a glob.
  return (path) => plain(path) === glob || matchesGlob(plain(path));
}

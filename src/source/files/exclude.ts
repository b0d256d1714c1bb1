import picomatch from 'picomatch';

/** Tests a path in the content folder against the `exclude` option. A pattern that names a folder takes all below it. */
export function excludeMatcher(patterns: string[]): (path: string) => boolean {
  const globs = patterns
    .map((pattern) => pattern.normalize('NFC').replace(/^\.?\/|\/$/g, ''))
    .flatMap((pattern) => [pattern, `${pattern}/**`]);
  return picomatch(globs, { dot: true });
}

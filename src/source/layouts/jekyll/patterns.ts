import picomatch from 'picomatch';

export function trimSlashes(path: string): string {
  return path.replace(/^\.?\/+|\/+$/g, '');
}

/**
 * As in Jekyll, a pattern matches every path that starts with it. `*` crosses folders in `exclude` and `include`,
 * but not in the scope of a default.
 */
export function matcher(patterns: string[], { starCrossesFolders = true } = {}): (path: string) => boolean {
  const prefixes = patterns.map((pattern) => pattern.replace(/^\.?\/+/, '')).filter(Boolean);
  const globs = prefixes.map(trimSlashes).flatMap((pattern) => [pattern, `${pattern}/**`]);
  const matchesGlob = picomatch(globs, { dot: true, nonegate: true, bash: starCrossesFolders });
  return (path) => prefixes.some((prefix) => path.startsWith(prefix)) || matchesGlob(path);
}

import picomatch from 'picomatch';

/** Tests a file's path against patterns written as in `.gitignore`, where the last that matches decides. */
export function ignoreMatcher(patterns: string): (path: string) => boolean {
  const rules = patterns
    .split('\n')
    .map((line) => line.replace(/(?:^|\s)#.*/, '').trim())
    .filter((line) => /[^!/]/.test(line))
    .map((line) => {
      const pattern = line.replace(/^!/, '');
      const name = pattern.replace(/^\/|\/$/g, '');
      const glob = pattern.slice(0, -1).includes('/') ? name : `**/${name}`;
      const globs = pattern.endsWith('/') ? [`${glob}/**/*`] : [glob, `${glob}/**/*`];
      return { ignores: pattern === line, matches: picomatch(globs, { dot: true, nonegate: true }) };
    });
  return (path) => rules.findLast(({ matches }) => matches(path))?.ignores ?? false;
}

import { posix } from 'node:path';
import { warning } from '../../../diagnostics/diagnostic.ts';
import { decodePath } from '../../address.ts';
import { startsWithFrontMatter } from '../../files/decode.ts';
import { isHtml } from '../../files/file-types.ts';
import type { Files } from '../../files/files.ts';
import { referencesIn } from '../../files/references.ts';
import type { FoundFile } from '../../files/scan.ts';
import type { LayoutContext } from '../layout.ts';

/** What a host, a crawler or a browser asks for by name. */
const hostFiles = [
  /^(?:CNAME|_headers|_redirects|\.nojekyll|(?:robots|ads|app-ads|humans|security|llms|keybase)\.txt)$/,
  /^(?:(?:favicon|apple-touch-icon|android-chrome|mstile|safari-pinned-tab)[^/]*|[^/]*\.webmanifest)$/,
  /^(?:manifest\.json|browserconfig\.xml|BingSiteAuth\.xml)$/,
  /^\.well-known\/|(?:^|\/)\.htaccess$/,
];

/** Jekyll compiles a stylesheet, script or feed that has front matter. A copy would be its source, and broken. */
export function isTemplate(files: Files, { path, file }: FoundFile): boolean {
  return (
    /\.(?:s?css|sass|js|coffee|xml|json|txt|svg|xhtml|webmanifest)$|^[^.]*$/i.test(path) &&
    startsWithFrontMatter(files, file)
  );
}

/**
 * The paths of the static files that are copied although no page links to them: those that a host needs, and
 * finished HTML with all that it uses.
 */
export function findUnlinkedFiles(
  { files, diagnostics }: LayoutContext,
  found: (FoundFile & { address: string })[],
  base: string,
): Set<string> {
  const byAddress = new Map(found.map((file) => [file.address, file]));
  const isHostFile = ({ path }: FoundFile): boolean => hostFiles.some((pattern) => pattern.test(path));
  for (const { file } of found.filter((each) => isHostFile(each) && isTemplate(files, each))) {
    const message = 'this file has front matter, so it is a template; it is neither built nor copied';
    diagnostics.push({
      file,
      line: 1,
      column: 1,
      ...warning('not-copied', message, 'Write it out, without front matter or Liquid.'),
    });
  }

  // A folder with a finished index page is another tool's output, whose scripts may load any file in it.
  const generated = found.flatMap(({ path }) => /^(.+\/)index\.html?$/.exec(path)?.[1] ?? []);
  const kept = new Set(
    found.filter(
      (file) =>
        isHostFile(file) || isHtml(file.path) || generated.some((folder) => file.path.startsWith(folder)),
    ),
  );
  // The loop also visits what it adds, so a stylesheet brings its fonts.
  for (const file of kept) {
    const { path, address } = file;
    if (generated.some((folder) => path.startsWith(folder) && path !== `${folder}index.html`)) continue;
    for (const url of referencesIn(files, file)) {
      const target = posix.resolve(posix.dirname(address), decodePath(url));
      const used =
        byAddress.get(target) ??
        (target.startsWith(`${base}/`) ? byAddress.get(target.slice(base.length)) : undefined);
      if (used) kept.add(used);
    }
  }
  return new Set([...kept].map(({ path }) => path));
}

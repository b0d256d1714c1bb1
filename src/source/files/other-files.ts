import { basename, join, posix } from 'node:path';
import { warning, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { decodePath } from '../address.ts';
import type { Layout } from '../layouts/layout.ts';
import type { SourcePage } from '../pages/page.ts';
import { isFolder, type Files } from './files.ts';
import { isWithin, relativePath } from './paths.ts';
import { scan, type FoundFile } from './scan.ts';

/** What desktops and version control leave in a folder. Other hidden files, such as `.nojekyll`, are meant. */
const litter = /^(?:\.DS_Store|Thumbs\.db|desktop\.ini|\.git(?:keep|ignore)?)$/;

/** The files of a layout's other folders, each by its path from the content folder. */
export function scanOtherFolders(
  files: Files,
  projectFolder: string,
  layout: Layout,
  diagnostics: Diagnostic[],
): FoundFile[] {
  return (layout.otherFolders ?? []).flatMap((folder) => {
    const real = files.realPath(folder);
    if (!real || !isFolder(files, real)) return [];
    if (!isWithin(projectFolder, real) && !isWithin(layout.contentRoot, real)) {
      const message = "this link leads outside the project's folder, and is not read";
      diagnostics.push({
        file: folder,
        line: 1,
        column: 1,
        ...warning('outside-content', message, 'Copy the files in.'),
      });
      return [];
    }
    const wanted = (path: string): boolean =>
      !litter.test(basename(path)) && join(real, path) !== layout.contentRoot;
    return scan(files, real, wanted, diagnostics, [projectFolder]).map(({ path, file }) => ({
      path: relativePath(layout.contentRoot, join(folder, path)),
      file,
    }));
  });
}

/** The paths that withheld pages link to or show. Such a file is published only if another page uses it too. */
export function pathsUsedBy(withheld: SourcePage[]): Set<string> {
  const destination = /(?:\]\(<?|\]:[ \t]+|\b(?:src|href|poster)=["'])([^\s"'()<>#?]+)/g;
  return new Set(
    withheld.flatMap(({ path, text }) =>
      Array.from(text.matchAll(destination), ([, url = '']) =>
        posix.join(url.startsWith('/') ? '.' : posix.dirname(path), decodePath(url)),
      ),
    ),
  );
}

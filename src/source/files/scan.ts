import { join } from 'node:path';
import { error, warning, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { isMarkdown } from './file-types.ts';
import type { Files } from './files.ts';
import { isWithin } from './paths.ts';

export interface FoundFile {
  /** From the content folder, with forward slashes, composed (NFC) whatever the file system does. */
  path: string;
  /** Absolute. */
  file: string;
}

const outsideHint = "Name its folder in the 'snippetFolders' option, or copy the file in.";

/** Marks a folder as a built site, and lists what the build wrote. */
export const buildRecordName = '.tabtour-build.json';

/**
 * Lists the files below `root` that `wanted` lets through, in a fixed order. A link is followed only within `root`
 * and the `readable` folders, as from `docs/index.md` to the README beside `docs`.
 */
export function scan(
  files: Files,
  root: string,
  wanted: (path: string) => boolean,
  diagnostics: Diagnostic[],
  readable: string[] = [],
): FoundFile[] {
  const found: FoundFile[] = [];
  const walk = (folder: string, prefix: string, above: string[]): void => {
    const entries = files.list(folder);
    if (prefix && entries.some((entry) => entry.name === buildRecordName)) return;
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = prefix + entry.name.normalize('NFC');
      const file = join(folder, entry.name);
      if (entry.name === 'node_modules' || !wanted(path)) continue;
      const isLink = entry.kind === 'link';
      const real = isLink ? files.realPath(file) : join(above.at(-1) ?? root, entry.name);
      if (real === undefined || (isLink && ![root, ...readable].some((each) => isWithin(each, real)))) {
        const complain = isMarkdown(path) ? error : warning;
        const message = `this link leads ${real ? 'outside the content folder' : 'nowhere'}, and is not read`;
        diagnostics.push({
          file,
          line: 1,
          column: 1,
          ...complain('outside-content', message, real ? outsideHint : 'Correct the link, or remove it.'),
        });
        continue;
      }
      const kind = isLink ? files.stat(real)?.kind : entry.kind;
      if (kind === 'file') found.push({ path, file });
      else if (kind === 'folder' && !above.includes(real)) walk(file, `${path}/`, [...above, real]);
    }
  };
  walk(root, '', [root]);
  return found;
}

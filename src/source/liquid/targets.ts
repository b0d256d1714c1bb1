import { statSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { cleanAddress } from '../address.ts';
import { isWithin, realPath } from '../confine.ts';
import type { Project } from '../project.ts';
import { isMarkdown, withoutExtension } from '../scan.ts';

/** The file that an include names: its real path, or why it cannot be had. */
export function findInclude(
  project: Project,
  name: string,
  relativeTo: string[] | undefined,
): { file: string } | { fault: 'outside' | 'missing' } {
  const folders = relativeTo?.map((file) => dirname(file)) ?? [join(project.root, project.layout.includes)];
  for (const folder of folders) {
    const written = join(folder, name);
    const file = realPath(written) ?? realPath(written.normalize('NFD'));
    if (!isWithin(project.root, file ?? written)) return { fault: 'outside' };
    if (file && statSync(file).isFile()) return { file };
  }
  return { fault: 'missing' };
}

/** Gives the address that `{% link path %}` stands for, and whether the file is in this build. */
export function createLinkFinder(project: Project): (path: string) => { address: string; found: boolean } {
  const addresses = new Map(
    [...project.files.values(), ...project.pages].map((file) => [file.path, file.address]),
  );
  const { layout } = project;
  return (written) => {
    const path = posix.normalize(`/${written.normalize('NFC')}`).slice(1);
    const known = addresses.get(path) ?? (project.jekyll ? undefined : inPlainFolder(path));
    if (known) return { address: known, found: true };
    // The address that the file would have lets another site serve it.
    const published =
      project.jekyll &&
      isMarkdown(path) &&
      layout.collection(path) &&
      layout.pageAddress(path, layout.defaults(path));
    const guess =
      published || `/${(isMarkdown(path) ? `${withoutExtension(path)}.html` : path).replace(/^_/, '')}`;
    return { address: cleanAddress(guess) ?? '/', found: false };
  };

  /** A collection built on its own still links to its pages as `_tour/a.md` and `_fr/tour/a.md`. */
  function inPlainFolder(path: string): string | undefined {
    const [first = '', ...rest] = path.replace(/^_/, '').split('/');
    const ours = [project.options.prefix, posix.basename(project.root).replace(/^_/, '')];
    if (ours.includes(first)) return addresses.get(rest.join('/'));
    return ours.includes(rest[0] ?? '') ? addresses.get([first, ...rest.slice(1)].join('/')) : undefined;
  }
}

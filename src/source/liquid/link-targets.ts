import { posix } from 'node:path';
import { cleanAddress } from '../address.ts';
import { isMarkdown, withoutExtension } from '../files/file-types.ts';
import type { Project } from '../project.ts';

export type FindLink = (tagName: string, path: string) => { address: string; found: boolean };

/** Gives the address that a `link` or `post_url` tag stands for, and whether the file is in this build. */
export function createLinkFinder(project: Project): FindLink {
  const addresses = new Map(
    [...project.files.values(), ...project.pages].map((file) => [file.path, file.address]),
  );
  const { layout } = project;
  const posts = project.pages.filter(({ collection }) => collection === 'posts');
  return (tagName, written) => {
    const path = posix.normalize(`/${written.normalize('NFC')}`).slice(1);
    if (tagName === 'post_url') {
      const post = posts.find((page) =>
        `/${withoutExtension(page.path)}`.replace('/_posts/', '/').endsWith(`/${path}`),
      );
      if (post) return { address: post.address, found: true };
    }
    const known = addresses.get(path) ?? (layout.liquid === 'always' ? undefined : inPlainFolder(path));
    if (known) return { address: known, found: true };
    // The address that the file would have lets another site serve it.
    const published =
      isMarkdown(path) && layout.collection(path) && layout.pageAddress(path, layout.defaults(path));
    const guess =
      published || `/${(isMarkdown(path) ? `${withoutExtension(path)}.html` : path).replace(/^_/, '')}`;
    return { address: cleanAddress(guess) ?? '/', found: false };
  };

  /** A collection built on its own still links to its pages as `_tour/a.md` and `_fr/tour/a.md`. */
  function inPlainFolder(path: string): string | undefined {
    const [first = '', ...rest] = path.replace(/^_/, '').split('/');
    const ours = [project.options.prefix ?? 'tour', posix.basename(project.root).replace(/^_/, '')];
    if (ours.includes(first)) return addresses.get(rest.join('/'));
    return ours.includes(rest[0] ?? '') ? addresses.get([first, ...rest.slice(1)].join('/')) : undefined;
  }
}

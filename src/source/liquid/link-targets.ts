import { posix } from 'node:path';
import { cleanAddress } from '../address.ts';
import { isMarkdown, withoutExtension } from '../files/file-types.ts';
import type { Project } from '../project.ts';

export type FindLink = (tagName: string, path: string) => { address: string; found: boolean };

/** Gives the address that a `link` or `post_url` tag stands for, and whether the file is in this build. */
export function createLinkFinder(project: Project): FindLink {
  const addresses = new Map(
    [...project.staticFiles.values(), ...project.pages].map((file) => [file.path, file.address]),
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
    const known = addresses.get(path) ?? addresses.get(layout.otherLinkPath?.(path) ?? path);
    if (known) return { address: known, found: true };
    // The address that the file would have lets another site serve it.
    const published =
      isMarkdown(path) && layout.collection(path) && layout.pageAddress(path, layout.defaults(path));
    const guess =
      published || `/${(isMarkdown(path) ? `${withoutExtension(path)}.html` : path).replace(/^_/, '')}`;
    return { address: cleanAddress(guess) ?? '/', found: false };
  };
}

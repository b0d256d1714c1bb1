import { posix } from 'node:path';
import type { Content } from '../../pipeline/content.ts';
import { encodePath } from '../../source/address.ts';
import { createExpander } from '../../source/expand.ts';
import { withoutExtension } from '../../source/files/file-types.ts';
import { isWithin } from '../../source/files/paths.ts';
import type { SourcePage } from '../../source/pages/page.ts';
import type { LiveSite } from '../sites/live-site.ts';
import type { Moves } from './moves.ts';
import { isPage, linkablesOf } from './targets.ts';

/** The pages that move, include what moves, or may link to it. Rendering every page would take too long. */
export function pagesAffected(site: LiveSite, content: Content, moves: Moves): SourcePage[] {
  const moved = linkablesOf(content).filter(({ file }) => moves.has(file));
  // A link to a folder's first page names the folder, or is only `./` or `../`.
  const folders = moved.flatMap((each) =>
    isPage(each) && each.isIndex ? posix.dirname(`/${each.path}`) : [],
  );
  const names = [...moved.flatMap(({ path, address }) => [path, address]), ...folders]
    .map((path) => withoutExtension(posix.basename(path)))
    .flatMap((name) => (name ? [name, encodePath(name)] : []));
  const distinctNames = [...new Set(names)];

  const expand = createExpander(content.site.project);
  return site.pages.filter((page) => {
    const { text } = site.uses.recording(page, () => expand(page));
    return (
      [page.file, ...site.uses.filesOf(page)].some((file) => moves.has(file)) ||
      folders.some((folder) => isWithin(folder, `/${page.path}`, posix)) ||
      distinctNames.some((name) => text.includes(name))
    );
  });
}

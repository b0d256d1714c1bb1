import { isMarkdown, withoutExtension } from '../../source/files/file-types.ts';
import { routeAt, sourcePathOf, type LinkOrigin } from '../links.ts';
import type { Site } from '../model.ts';

const leftOut = {
  draft: 'is a draft, which a build leaves out',
  unpublished: 'is not published',
  excluded: 'is excluded',
};

/**
 * How to mend a link that leads nowhere. Links often fail by the hundred for one reason, such as a site that has
 * moved to other addresses, and then one option mends them all. `missing` is the address that the link gave.
 */
export function cureFor(site: Site, path: string, missing: string, page: LinkOrigin): string {
  const source = sourcePathOf(path, page);
  const withheld = site.project.withheld.find(
    (each) => withoutExtension(each.path) === withoutExtension(source) || each.address === missing,
  );
  const reason = withheld?.visibility.withheld;
  if (reason) return `${withheld.path} ${leftOut[reason]}. Publish it, or remove the link.`;
  if (source.startsWith('..') && !path.endsWith('.html'))
    return 'It leaves the content folder. Write its full address, such as that of the file in your repository.';
  if (isMarkdown(path) && !path.startsWith('/'))
    return "Correct the path, which starts from this page's folder.";
  return (
    (path.startsWith('/') ? cureByOption(site, missing) : undefined) ??
    "Correct it, or name the site that serves it with the 'outside' option."
  );
}

/** Finds a `prefix` or a base under which a link from the root would lead to a page or file. */
function cureByOption(site: Site, missing: string): string | undefined {
  const { layout, options, staticFiles, base } = site.project;
  const prefix = options.prefix.replace(/^\/|\/$/g, '');
  const front = prefix && `/${prefix}`;
  const usesPrefix = layout.fileAddress('a') === `${front}/a`;
  const exists = (address: string): boolean => {
    const route = routeAt(site, address);
    if (route) return route.kind !== 'home';
    return [address.slice(1), address.slice(front.length + 1)].some(
      (path) => staticFiles.get(path)?.address === address,
    );
  };

  const parts = missing.split('/').slice(1);
  for (let count = 0; count < Math.min(parts.length, 3); count++) {
    const start = parts.slice(0, count).join('/');
    const rest = `/${parts.slice(count).join('/')}`;
    if (count > 0 && rest === '/') break;
    if (count > 0 && base === '/' && exists(rest))
      return `Links like this one expect the site under /${start}/. Build with --base /${start}/, or write '${rest}'.`;
    if (usesPrefix && prefix && exists(front + rest))
      return `Pages are served under ${front}/. The option prefix: '${start}' mends all links like this one; or write '${front + rest}'.`;
  }
  return undefined;
}

import { posix } from 'node:path';
import { nearest } from '../../diagnostics/nearest.ts';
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
  const byOption = path.startsWith('/') ? cureByOption(site, missing) : undefined;
  if (byOption) return byOption;
  const guess = guessLink(site, path, missing, page);
  if (guess) return `Did you mean '${guess}'?`;
  return isMarkdown(path) && !path.startsWith('/')
    ? "Correct the path, which starts from this page's folder."
    : "Correct it, or name the site that serves it with the 'outside' option.";
}

/** The link with its last name corrected, if a page or file in the same folder has nearly that name. */
function guessLink({ project }: Site, path: string, missing: string, page: LinkOrigin): string | undefined {
  const stemOf = (place: string): string => posix.basename(place).replace(/\.(?:html|mdx?|markdown)$/, '');
  const targets = [...project.pages, ...project.staticFiles.values()];
  const [folder, parent] = [posix.dirname(sourcePathOf(path, page)), posix.dirname(missing)];
  const names = [
    ...targets.flatMap((each) => (posix.dirname(each.path) === folder ? stemOf(each.path) : [])),
    ...targets.flatMap(({ address }) =>
      !isMarkdown(path) && posix.dirname(address) === parent ? stemOf(address) : [],
    ),
  ];
  const typed = stemOf(path);
  // A short name is within two edits of too many others.
  const guess = nearest(typed, names, Math.min(2, Math.floor(typed.length / 3)));
  if (guess === undefined || guess === typed) return undefined;
  const start = path.lastIndexOf(posix.basename(path));
  return path.slice(0, start) + guess + path.slice(start + typed.length);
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

import { join, resolve } from 'node:path';
import { withoutExtension } from '../../files/file-types.ts';
import { isFolder } from '../../files/files.ts';
import { isWithin, relativePath } from '../../files/paths.ts';
import { scan } from '../../files/scan.ts';
import type { LayoutContext } from '../layout.ts';
import type { Config } from './config/config.ts';
import { partsOf } from './config/plugins.ts';
import { itemsLeftOut, navbarItemsOf } from './navbar.ts';
import { routeOf, type Notes } from './sections.ts';

/** Plugins for what tabtour does by itself. */
const builtIn = /math|katex|mermaid|gfm|emoji|slug|code-import/i;
const mostNamed = 5;

/** The parts of a site that tabtour does not make: its blogs, and its pages in React. */
export interface LeftOut {
  /** Their folders and files, from the project's folder. */
  names: string[];
  /** Whether nothing serves an address, since it is of one of those parts. */
  has: (address: string) => boolean;
}

export function findLeftOut({ files, folder: project, options }: LayoutContext, config: Config): LeftOut {
  const exists = (folder: string): boolean => isWithin(project, folder) && isFolder(files, folder);
  const blogs = config.blogs.map(({ path }) => resolve(config.folder, path));
  const folders = [...blogs, join(config.folder, 'translated_docs')].filter(exists);

  const pageFolders = config.version1 ? [{ path: 'pages/en', routeBasePath: '/' }] : config.pages;
  const reactPages = pageFolders.flatMap(({ path, routeBasePath }) => {
    const folder = resolve(config.folder, path);
    const isPublic = (each: string): boolean => !/(?:^|\/)[_.]|\.test\./.test(each);
    const found = exists(folder) ? scan(files, folder, isPublic, []) : [];
    return found
      .filter((each) => /\.[jt]sx?$/.test(each.path))
      .map(({ file, path }) => ({
        file,
        route: routeOf(routeBasePath, withoutExtension(path).replace(/(?:^|\/)index$/, '')),
      }));
  });

  return {
    names: [
      ...folders.map((folder) => `${relativePath(project, folder)}/`),
      ...reactPages.map(({ file }) => relativePath(project, file)),
    ],
    has(address) {
      const route = routeOf(address.replace(/(?:\.html)?(?:[?#].*)?$/, ''));
      // The home page is always made, and with the `outside` option another site serves the rest.
      if (route === '' || options.outside) return false;
      const isInBlog = config.blogs.some(({ routeBasePath }) =>
        `${route}/`.startsWith(`${routeOf(routeBasePath)}/`),
      );
      return isInBlog || reactPages.some((page) => page.route === route);
    },
  };
}

/** One line on what was assumed, and on what the site will lack. */
export function noticeOf(
  config: Config,
  { sentences, missing }: Notes,
  leftOut: LeftOut,
): string | undefined {
  const { footer, announcementBar } = config.site.themeConfig;
  const ofTheme = [...(announcementBar ? ['the announcement bar'] : []), ...(footer ? ['the footer'] : [])];
  const lists = {
    'Left out': [...leftOut.names, ...ofTheme],
    'Left out for want of a folder in the repository': missing,
    'Not in the header': itemsLeftOut(navbarItemsOf(config.site), leftOut.has),
    'Markdown plugins that are not run': markdownPluginsOf(config),
  };
  const listed = Object.entries(lists).flatMap(([title, names]) =>
    names.length > 0 ? `${title}: ${listOf(names)}.` : [],
  );
  const wrapped = config.wrapper ? [`What '${config.wrapper}' adds to the configuration is not known.`] : [];
  return [...sentences, ...wrapped, ...listed].join(' ') || undefined;
}

function markdownPluginsOf({ docs, pages, site }: Config): string[] {
  const names = [...docs, ...pages]
    .flatMap((options) => [
      ...options.beforeDefaultRemarkPlugins,
      ...options.remarkPlugins,
      ...options.beforeDefaultRehypePlugins,
      ...options.rehypePlugins,
    ])
    .filter(Boolean)
    .map((entry) => partsOf(entry).name || 'one without a name');
  if (site.markdown.parseFrontMatter) names.push('parseFrontMatter');
  return [...new Set(names)].filter((name) => !builtIn.test(name));
}

function listOf(names: string[]): string {
  if (names.length <= mostNamed) return names.join(', ');
  return `${names.slice(0, mostNamed - 1).join(', ')} and ${names.length - mostNamed + 1} more`;
}

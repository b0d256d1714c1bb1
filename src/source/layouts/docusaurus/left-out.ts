import { join, posix, resolve } from 'node:path';
import { withoutExtension } from '../../files/file-types.ts';
import { isFolder } from '../../files/files.ts';
import { isWithin, relativePath } from '../../files/paths.ts';
import { scan } from '../../files/scan.ts';
import type { LayoutContext } from '../layout.ts';
import type { Config } from './config/config.ts';
import { partsOf } from './config/plugins.ts';
import { routeOf } from './sections.ts';

/** The parts of a site that tabtour does not make: its blogs, and its pages in React. */
export interface LeftOut {
  /** Sentences for the layout's notice. */
  notes: string[];
  /** Whether an address is of one of those parts. */
  has: (address: string) => boolean;
}

/** Plugins for what tabtour does by itself. */
const builtIn = /math|katex|mermaid|gfm|emoji|slug|code-import/i;
const mostNamed = 4;

export function findLeftOut(context: LayoutContext, config: Config): LeftOut {
  const { files } = context;
  const exists = (folder: string): boolean => isWithin(context.folder, folder) && isFolder(files, folder);
  const nameOf = (path: string): string => relativePath(context.folder, path);

  const blogs = config.blogs.map(({ path }) => resolve(config.folder, path));
  const folders = [...blogs, join(config.folder, 'translated_docs')].filter(exists);
  const pageFolders = config.version1 ? [{ path: 'pages/en', routeBasePath: '/' }] : config.pages;
  const reactPages = pageFolders.flatMap(({ path, routeBasePath }) => {
    const folder = resolve(config.folder, path);
    const found = exists(folder)
      ? scan(files, folder, (each) => !/(?:^|\/)[_.]|\.test\./.test(each), [])
      : [];
    return found
      .filter((each) => /\.[jt]sx?$/.test(each.path))
      .map((each) => ({
        file: each.file,
        route: routeOf(routeBasePath, withoutExtension(each.path).replace(/(?:^|\/)index$/, '')),
      }));
  });

  const parts = [
    ...folders.map((folder) => `${nameOf(folder)}/`),
    ...reactPages.map(({ file }) => nameOf(file)),
  ];
  const plugins = markdownPluginsOf(config);
  return {
    notes: [
      ...(parts.length > 0 ? [`Left out: ${listOf(parts)}.`] : []),
      ...(plugins.length > 0 ? [`Markdown plugins that are not run: ${listOf(plugins)}.`] : []),
    ],
    has(address) {
      const route = routeOf(address.replace(/(?:\.html)?(?:[?#].*)?$/, ''));
      // The home page is always made.
      if (route === '' || !address.startsWith('/')) return false;
      const isInBlog = config.blogs.some(({ routeBasePath }) =>
        `${route}/`.startsWith(posix.join(routeOf(routeBasePath), '/')),
      );
      return isInBlog || reactPages.some((page) => page.route === route);
    },
  };
}

function markdownPluginsOf({ docs, pages }: Config): string[] {
  const names = [...docs, ...pages]
    .flatMap((options) => [
      ...options.beforeDefaultRemarkPlugins,
      ...options.remarkPlugins,
      ...options.beforeDefaultRehypePlugins,
      ...options.rehypePlugins,
    ])
    .filter(Boolean)
    .map((entry) => partsOf(entry).name || 'one without a name');
  return [...new Set(names)].filter((name) => !builtIn.test(name));
}

function listOf(names: string[]): string {
  const more = names.length - mostNamed;
  return more > 1 ? `${names.slice(0, mostNamed).join(', ')} and ${more} more` : names.join(', ');
}

import { posix, resolve } from 'node:path';
import picomatch from 'picomatch';
import { encodePath } from '../../address.ts';
import { withoutExtension } from '../../files/file-types.ts';
import { findFile } from '../../files/files.ts';
import { relativePath } from '../../files/paths.ts';
import { isRecord } from '../../front-matter/as-typed.ts';
import { addressOf, findContentRoot, generatorHabits, isHiddenName } from '../generator.ts';
import type { Layout, LayoutContext } from '../layout.ts';
import { readMkdocsConfig, type MkdocsConfig } from './config.ts';
import { dialectOf } from './dialect.ts';
import { readNav } from './nav.ts';
import { mkdocsSnippets } from './snippets.ts';

/** Plugins whose work tabtour does too, or that change no page's text or address. */
const harmlessPlugins = /^(?:search|redirects|section-index|minify|offline|optimize|privacy|social)$/;

/** `docs/a.md` is `/a/`, and `docs/b/README.md` is `/b/`. */
export function mkdocsLayout(context: LayoutContext): Layout {
  const { files, folder, options, diagnostics } = context;
  const config = readMkdocsConfig(context);
  const contentRoot = findContentRoot(context, config.docs_dir, config.sources.length > 0);
  const isExcluded = ignoreMatcher(`/templates/\n${config.exclude_docs}`);
  const isDraft = ignoreMatcher(config.draft_docs);
  const builtSite = relativePath(contentRoot, resolve(folder, config.site_dir));
  const repository = URL.parse(config.repo_url ?? '')?.protocol.startsWith('http')
    ? config.repo_url
    : undefined;
  const skippedPlugins = [...config.plugins.keys()].filter((name) => !harmlessPlugins.test(name));

  const pageAddress = (path: string, locale?: string): string => {
    const stem = withoutExtension(path);
    const isShadowed = (): boolean =>
      findFile(files, contentRoot, [posix.join(posix.dirname(path), 'index.md')]) !== undefined;
    const name = posix.basename(stem);
    const isIndex = name === 'index' || (name === 'README' && !isShadowed());
    const place = isIndex ? `${posix.dirname(stem)}/` : stem + (config.use_directory_urls ? '/' : '.html');
    return encodePath(addressOf(place, options.prefix, locale));
  };
  const redirects = Map.groupBy(redirectsOf(config), ([, to]) => to);
  const outward = redirectsOf(config).flatMap(([from, to]) => (URL.canParse(to) ? from : []));
  const notices = [
    skippedPlugins.length > 0 && `MkDocs's plugins are not run: ${skippedPlugins.join(', ')}.`,
    outward.length > 0 && `Redirects to other sites need a page with \`redirect_to\`: ${outward.join(', ')}.`,
  ].filter(Boolean);

  return {
    ...generatorHabits,
    contentRoot,
    dialect: dialectOf(config),
    yaml: '1.1',
    site: {
      title: config.site_name,
      description: config.site_description,
      url: config.site_url,
      editUrl: editUrlOf(repository, config),
      language: config.theme.language ?? undefined,
    },
    notice: notices.join(' ') || undefined,
    settingsFiles: config.sources.map(({ file }) => file),
    navigation: { links: repository ? [repository] : undefined, file: config.sources[0] },
    sidebarOf: (pages) => readNav(config, pages, diagnostics),
    headingReplacesTitle: true,
    preprocessors: [mkdocsSnippets(config)],
    wanted: (path) => !isHiddenName(posix.basename(path)) && path !== builtSite,
    excludes: isExcluded,
    copies({ path }) {
      // Where the pages have no folder of their own, the rest of the project lies among them.
      return isDraft(path) || contentRoot === folder ? 'when-used' : 'always';
    },
    defaults: (path) => ({
      draft: isDraft(path),
      redirect_from: redirects.get(path)?.map(([from]) => pageAddress(from)),
    }),
    pageAddress: (path, _, locale) => pageAddress(path, locale),
    fileAddress: (path, locale) => addressOf(path, options.prefix, locale),
  };
}

function editUrlOf(repository: string | undefined, { edit_uri: given }: MkdocsConfig): string | undefined {
  if (given !== undefined && /^https?:\/\//.test(given)) return given;
  if (!repository || given === '') return undefined;
  const path =
    given ?? (/^https:\/\/git(?:hub|lab)\.com\//.test(repository) ? 'edit/master/docs/' : undefined);
  return path && URL.parse(path, repository.replace(/\/?$/, '/'))?.href;
}

/** The pairs of the `redirects` plugin: an old page's path, and the path of the page that replaced it. */
function redirectsOf({ plugins }: MkdocsConfig): [string, string][] {
  const maps = plugins.get('redirects')?.redirect_maps;
  return Object.entries(isRecord(maps) ? maps : {}).map(([from, to]) => [
    from,
    String(to).replace(/#.*/, ''),
  ]);
}

/** Tests a file's path against patterns written as in `.gitignore`, where the last that matches decides. */
function ignoreMatcher(patterns: string): (path: string) => boolean {
  const rules = patterns
    .split('\n')
    .map((line) => line.replace(/(?:^|\s)#.*/, '').trim())
    .filter((line) => /[^!/]/.test(line))
    .map((line) => {
      const pattern = line.replace(/^!/, '');
      const name = pattern.replace(/^\/|\/$/g, '');
      const glob = pattern.slice(0, -1).includes('/') ? name : `**/${name}`;
      const globs = pattern.endsWith('/') ? [`${glob}/**/*`] : [glob, `${glob}/**/*`];
      return { ignores: pattern === line, matches: picomatch(globs, { dot: true, nonegate: true }) };
    });
  return (path) => rules.findLast(({ matches }) => matches(path))?.ignores ?? false;
}

import { statSync } from 'node:fs';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { UsageError } from '../diagnostics/failures.ts';
import type { Options } from '../options/schema.ts';
import { realPath } from './confine.ts';
import { startsWithFrontMatter } from './decode.ts';
import { readJekyllConfig, type JekyllConfig } from './jekyll/config.ts';
import { readData } from './jekyll/data.ts';
import { jekyllLayout } from './jekyll/layout.ts';
import { findLanguages } from './languages.ts';
import type { Layout } from './layout.ts';
import { createPageReader } from './page-file.ts';
import { createPage, topFolder, type SourcePage } from './page.ts';
import { plainLayout } from './plain-layout.ts';
import { isHtml, isMarkdown, scan, type FoundFile } from './scan.ts';

/** A content folder, read. */
export interface Project {
  root: string;
  options: Options;
  layout: Layout;
  jekyll?: JekyllConfig;
  /** The value of `site.data`. */
  data: Record<string, unknown>;
  /** Where the site is served: a path with a slash at each end, and an origin if one is known. */
  base: string;
  origin?: string;
  pages: SourcePage[];
  /** Pages without an address, which Liquid can still list. */
  unpublished: SourcePage[];
  /** Every other file, by its path. Only those that a page uses are copied. */
  files: Map<string, FoundFile & { address: string }>;
  /** The tag of each language folder. */
  languages: Map<string, string>;
  /** Faults that belong to no published page. */
  diagnostics: Diagnostic[];
}

export interface Hosting {
  base?: string;
  site?: string;
}

export function loadProject(
  folder: string,
  options: Options,
  hosting: Hosting = {},
  read = createPageReader(),
): Project {
  const root = realPath(folder);
  if (!root || !statSync(root).isDirectory()) throw new UsageError(`there is no folder ${folder}`);

  const diagnostics: Diagnostic[] = [];
  const jekyll = readJekyllConfig(root, diagnostics);
  const data = readData(root, jekyll?.data_dir ?? '_data', diagnostics);
  const layoutFor = (languages: Map<string, string>): Layout =>
    jekyll ? jekyllLayout(jekyll) : plainLayout(options.prefix, new Set(languages.keys()));

  const firstLook = layoutFor(new Map());
  const found = scan(root, (path) => firstLook.wanted(path), diagnostics);
  const markdown = found
    .filter(({ path, file }) => isMarkdown(path) || (jekyll && isHtml(path) && startsWithFrontMatter(file)))
    .map(({ path, file }) => ({ path, folder: topFolder(firstLook, path), source: read(file) }))
    // Jekyll takes a file without front matter, such as a README, for a static file. Posts are the exception.
    .filter(({ path, source }) => !jekyll || source.present || firstLook.collection(path) === 'posts');
  const paths = new Set(markdown.map(({ path }) => path));

  const vouched = (name: string): boolean => {
    const inside = markdown.filter((page) => page.folder === name);
    const mirrored = inside.filter(
      ({ path }) => !/\/index\.\w+$/.test(path) && paths.has(path.slice(name.length + 1)),
    );
    return mirrored.length * 2 >= inside.length || inside.some(({ source }) => source.data.language === name);
  };
  const languages = findLanguages(
    markdown.map((page) => page.folder),
    vouched,
    options,
    data,
  );
  const layout = layoutFor(languages);

  const all = markdown.map(({ path, source }) =>
    createPage(path, source, layout, (name) => languages.has(name)),
  );
  const unpublished = all.filter((page) => !page.address);
  const others = found.filter((file) => !paths.has(file.path) && !(jekyll && isTemplate(file)));
  return {
    root,
    options,
    layout,
    jekyll,
    data,
    ...resolveHosting(hosting, jekyll),
    pages: all.filter((page) => page.address),
    unpublished,
    files: new Map(others.map((file) => [file.path, { ...file, address: layout.fileAddress(file.path) }])),
    languages,
    diagnostics: [...diagnostics, ...unpublished.flatMap((page) => page.diagnostics)],
  };
}

/** Jekyll compiles a stylesheet, script or feed that has front matter. A copy would be its source, and broken. */
function isTemplate({ path, file }: FoundFile): boolean {
  return /\.(?:s?css|sass|js|coffee|xml|json|txt|svg|xhtml)$/i.test(path) && startsWithFrontMatter(file);
}

function resolveHosting(hosting: Hosting, jekyll?: JekyllConfig): Pick<Project, 'base' | 'origin'> {
  const site = URL.parse(hosting.site ?? jekyll?.url ?? '');
  const base = hosting.base ?? (site && site.pathname !== '/' ? site.pathname : jekyll?.baseurl) ?? '';
  return {
    base: new URL(`/${base}/`.replace(/\/+/g, '/'), 'http://localhost').pathname,
    origin: site?.protocol.startsWith('http') ? site.origin : undefined,
  };
}

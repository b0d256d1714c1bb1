import { z } from 'zod';
import { scriptFunction } from '../../script/settings.ts';
import { isStandIn, packageOf } from '../../script/values.ts';

const text = z.string().optional();
const flag = z.boolean().optional();
const texts = z.array(z.string());
const list = z.array(z.unknown()).default([]);

const navbarItemSchema = z.object({
  type: text,
  label: z.union([z.string(), z.number().transform(String)]).optional(),
  'aria-label': text,
  title: text,
  position: text,
  to: text,
  href: text,
  /** The markup of an `html` item. */
  value: text,
  docId: text,
  sidebarId: text,
  docsPluginId: text,
  get items() {
    return z.array(navbarItemSchema).optional();
  },
});

export type NavbarItem = z.output<typeof navbarItemSchema>;

/** What is used of `docusaurus.config.js`, apart from its plugins' options. */
export const siteSchema = z.object({
  title: text,
  tagline: text,
  url: text,
  baseUrl: text,
  favicon: text,
  trailingSlash: flag,
  staticDirectories: texts.default(['static']),
  markdown: z
    .object({
      emoji: flag,
      preprocessor: scriptFunction.optional(),
      parseFrontMatter: z.unknown().optional(),
    })
    .prefault({}),
  i18n: z
    .object({
      defaultLocale: text,
      locales: texts.default([]),
      path: z.string().default('i18n'),
      localeConfigs: z.record(z.string(), z.object({ label: text, htmlLang: text, path: text })).default({}),
    })
    .prefault({}),
  presets: list,
  plugins: list,
  themeConfig: z
    .object({
      navbar: z
        .object({
          title: text,
          style: text,
          logo: z.object({ src: text, srcDark: text }).optional(),
          items: z.array(navbarItemSchema).optional(),
          /** The name of `items` in the previews of version 2. */
          links: z.array(navbarItemSchema).optional(),
        })
        .prefault({}),
      footer: z.unknown().optional(),
      announcementBar: z.unknown().optional(),
    })
    .prefault({}),
});

export type SiteSettings = z.output<typeof siteSchema>;

/** What Docusaurus leaves out unless `exclude` is given. */
export const defaultExclusions = ['**/_*', '**/__tests__'];

/** A list of exclusions often adds to `GlobExcludeDefault`, which a package exports. */
const exclusions = z.preprocess(
  (given) =>
    Array.isArray(given)
      ? given.map((each: unknown) =>
          packageOf(each)?.package === '@docusaurus/utils' ? defaultExclusions[0] : each,
        )
      : given,
  texts,
);

/** A function whose links have a part that is not known counts as not known itself. */
function unlessUnknown(editUrl: unknown): unknown {
  const page = {
    version: 'current',
    versionDocsDirPath: 'docs',
    docPath: 'a.md',
    permalink: '/a',
    locale: 'en',
  };
  const sample = scriptFunction.safeParse(editUrl).data?.(page);
  return isStandIn(sample) ? sample : editUrl;
}

/** The options that the docs plugin and the pages plugin share. */
const contentSchema = z.object({
  id: z.string().default('default'),
  include: texts.optional(),
  exclude: exclusions.optional(),
  editUrl: z.preprocess(unlessUnknown, z.union([z.string(), scriptFunction])).optional(),
  editLocalizedFiles: flag,
  remarkPlugins: list,
  rehypePlugins: list,
  beforeDefaultRemarkPlugins: list,
  beforeDefaultRehypePlugins: list,
});

export const pagesSchema = contentSchema.extend({
  path: z.string().default('src/pages'),
  routeBasePath: z.string().default('/'),
});

export const docsSchema = contentSchema.extend({
  path: z.string().default('docs'),
  routeBasePath: z.string().default('docs'),
  sidebarPath: z.union([z.string(), z.literal(false)]).optional(),
  sidebarCollapsible: flag,
  sidebarCollapsed: flag,
  sidebarItemsGenerator: scriptFunction.optional(),
  numberPrefixParser: z.union([z.boolean(), scriptFunction]).optional(),
  editCurrentVersion: flag,
  lastVersion: text,
  includeCurrentVersion: flag,
  onlyIncludeVersions: texts.optional(),
  disableVersioning: flag,
  versions: z.record(z.string(), z.object({ label: text, path: text, noIndex: flag })).default({}),
});

export const blogSchema = z.object({
  path: z.string().default('blog'),
  routeBasePath: z.string().default('blog'),
});

export const redirectsSchema = z.object({
  redirects: z.array(z.object({ from: z.union([z.string(), texts]), to: z.string() })).default([]),
  fromExtensions: texts.default([]),
  createRedirects: scriptFunction.optional(),
});

export type PagesOptions = z.output<typeof pagesSchema>;
export type DocsOptions = z.output<typeof docsSchema>;
export type BlogOptions = z.output<typeof blogSchema>;
export type RedirectOptions = z.output<typeof redirectsSchema>;

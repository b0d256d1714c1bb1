import { z } from 'zod';
import { isRecord } from '../../front-matter/as-typed.ts';
import { scriptFunction } from '../script/settings.ts';
import { packageOf } from '../script/values.ts';
import { flag, itemsOf, listOf, mapOf, optional, text } from '../shared/lenient.ts';

/** A line of `nav` or of a sidebar. */
export interface Item {
  text?: string;
  link?: string;
  /** What the links inside it start with. */
  base?: string;
  collapsed?: boolean;
  items?: Item[];
}

const items: z.ZodType<Item[]> = itemsOf(
  z.lazy(() => z.object({ text, link: text, base: text, collapsed: flag, items: optional(items) })),
);

const sidebarWithBase = z.union([
  items.transform((list): Item => ({ items: list })),
  z.object({ base: text, items }),
]);

/** By the path that each is for. A single sidebar is for every path. */
const sidebars = z.union([
  items.transform((list): Record<string, Item> => ({ '/': { items: list } })),
  z.custom((value) => isRecord(value) && !packageOf(value)).pipe(mapOf(sidebarWithBase)),
]);

const image = z.union([z.string(), z.object({ src: z.string() }).transform(({ src }) => src)]);

const theme = z.object({
  logo: optional(
    z.union([
      image.transform((light) => ({ light, dark: undefined })),
      z.object({ light: image, dark: image }),
    ]),
  ),
  siteTitle: optional(z.union([z.string(), z.literal(false)])),
  nav: optional(items),
  lastUpdated: z.unknown().optional(),
  sidebar: optional(sidebars),
  footer: z.unknown().optional(),
  socialLinks: optional(itemsOf(z.object({ icon: text, link: z.string(), ariaLabel: text }))),
  editLink: optional(z.object({ pattern: z.union([z.string(), scriptFunction]) })),
});

export type Theme = z.output<typeof theme>;

const ofLanguage = {
  lang: text,
  title: text,
  description: text,
  themeConfig: theme.catch({}),
};

export const configSchema = z.object({
  ...ofLanguage,
  base: text,
  srcDir: text,
  outDir: text,
  srcExclude: listOf(z.string()),
  cleanUrls: flag,
  lastUpdated: flag,
  rewrites: z.union([scriptFunction, mapOf(z.string())]).catch({}),
  head: listOf(z.tuple([z.string(), z.record(z.string(), z.unknown())], z.unknown())),
  sitemap: optional(z.object({ hostname: text })),
  locales: mapOf(z.object({ ...ofLanguage, label: text, link: text })),
  markdown: optional(
    z.object({
      math: z.unknown().optional(),
      anchor: optional(z.object({ slugify: optional(scriptFunction) })),
      attrs: optional(z.object({ leftDelimiter: text, rightDelimiter: text })),
    }),
  ),
  vite: optional(z.object({ publicDir: text })),
});

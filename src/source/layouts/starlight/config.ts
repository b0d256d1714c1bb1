import { z } from 'zod';
import { readText, type TextFile } from '../../files/decode.ts';
import type { LayoutContext } from '../layout.ts';
import { evaluateScript } from '../script/evaluate.ts';
import { flag, itemsOf, listOf, mapOf, optional, text } from '../shared/lenient.ts';
import { reportStandIns } from '../shared/stand-ins.ts';

/** Text, or the same in each language by its tag. */
export type Translated = string | Record<string, string>;

const translated = optional(z.union([z.string(), z.record(z.string(), z.string())]));

export const badge = optional(
  z.union([z.string(), z.object({ text: translated }).transform(({ text }) => text)]),
);

export interface Item {
  label?: string;
  translations?: Record<string, string>;
  badge?: Translated;
  slug?: string;
  link?: string;
  collapsed?: boolean;
  autogenerate?: { directory: string; collapsed?: boolean };
  items?: Item[];
}

const items: z.ZodType<Item[] | undefined> = optional(itemsOf(z.lazy(() => item)));

const item: z.ZodType<Item> = z.union([
  z.string().transform((slug) => ({ slug })),
  z.object({
    label: text,
    translations: mapOf(z.string()),
    badge,
    slug: text,
    link: text,
    collapsed: flag,
    autogenerate: optional(z.object({ directory: z.string(), collapsed: flag })),
    items,
  }),
]);

const starlightSchema = z.object({
  title: translated,
  description: text,
  logo: optional(z.object({ src: text, light: text, dark: text, replacesTitle: flag })),
  favicon: text,
  social: z.union([
    itemsOf(z.object({ icon: text, label: text, href: z.string() })),
    // Before version 0.33, a map from icons to links.
    mapOf(z.string()).transform((links) =>
      Object.entries(links).map(([icon, href]) => ({ icon, label: undefined, href })),
    ),
  ]),
  editLink: optional(z.object({ baseUrl: text })),
  locales: mapOf(z.object({ label: text, lang: text })),
  defaultLocale: text,
  head: listOf(z.object({ attrs: z.object({ property: text, content: text }) })),
  pagination: flag,
  lastUpdated: flag,
  sidebar: items,
});

const astroSchema = z.object({
  site: text,
  base: text,
  srcDir: text,
  publicDir: text,
  trailingSlash: text,
  build: optional(z.object({ format: text })),
  redirects: mapOf(
    z.union([z.string(), z.object({ destination: z.string() }).transform((to) => to.destination)]),
  ),
  i18n: z.unknown().optional(),
});

/** The starlight-sidebar-topics plugin gives each topic a sidebar. */
const topicsSchema = listOf(z.object({ label: translated, link: z.string(), items }));

export type StarlightConfig = z.output<typeof starlightSchema> & {
  astro: z.output<typeof astroSchema>;
  topics: z.output<typeof topicsSchema>;
  /** The configuration and the project's modules that it imports. */
  sources: TextFile[];
  /** Every file that was read or looked for. */
  files: string[];
  packages: string[];
};

export const topicsPlugin = 'starlight-sidebar-topics';

/** Reads `astro.config.*`. Without one, or if it fails, the defaults of Astro and Starlight apply. */
export function readStarlightConfig(context: LayoutContext, file: string | undefined): StarlightConfig {
  // Astro takes a configuration that exports nothing for an empty one.
  const script =
    file && readText(context.files, file).text.includes('export') ? evaluateScript(context, file) : undefined;
  const argumentOf = (name: string): unknown => script?.calls.find((call) => call.package === name)?.args[0];
  const starlight = argumentOf('@astrojs/starlight');
  if (script)
    context.diagnostics.push(
      ...reportStandIns(script, script.value, ['site', 'base', 'srcDir', 'redirects']),
      ...reportStandIns(script, starlight, ['title', 'locales', 'sidebar']),
    );
  return {
    ...(starlightSchema.safeParse(starlight).data ?? starlightSchema.parse({})),
    astro: astroSchema.safeParse(script?.value).data ?? astroSchema.parse({}),
    topics: topicsSchema.parse(argumentOf(topicsPlugin)),
    sources: script?.sources ?? [],
    files: script?.files ?? (file ? [file] : []),
    packages: script?.packages ?? [],
  };
}

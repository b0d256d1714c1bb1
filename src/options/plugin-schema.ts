import type { LanguageInput, ShikiTransformer, ThemeInput } from 'shiki/core';
import type { Pluggable } from 'unified';
import { z } from 'zod';

/** A plugin, a plugin with its options, or a preset. A plugin may be given by its module's name. */
export type PluginEntry = Pluggable | string | [string, ...unknown[]];

function isPluginEntry(value: unknown): boolean {
  const plugin: unknown = Array.isArray(value) ? value[0] : value;
  if (typeof plugin === 'object' && plugin !== null) return 'plugins' in plugin || 'settings' in plugin;
  return typeof plugin === 'function' || typeof plugin === 'string';
}

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;
const isLoadable = (value: unknown): boolean =>
  isObject(value) || ['string', 'function'].includes(typeof value);

const plugins = z
  .array(z.custom<PluginEntry>(isPluginEntry, 'expected a plugin, or [plugin, options]'))
  .default([]);
const theme = z.custom<ThemeInput | string>(isLoadable, "expected a theme, or the name of one of Shiki's");

/** The options that put the user's own code into the Markdown pipeline. */
export const pluginOptions = {
  markdown: z
    .strictObject({
      /** They run once every syntax has been read, and see `tabGroup`, `tab` and `code` nodes. */
      remarkPlugins: plugins,
      /** They run before code is highlighted. */
      rehypePlugins: plugins,
    })
    .prefault({}),
  code: z
    .strictObject({
      /** Shiki's transformers. */
      transformers: z
        .array(
          z.custom<ShikiTransformer>(isObject, 'expected a transformer: call the function that makes it'),
        )
        .default([]),
      /** Grammars, besides those that Shiki bundles. */
      langs: z.array(z.custom<LanguageInput | string>(isLoadable, 'expected a TextMate grammar')).default([]),
      /** Shiki's themes, in place of tabtour's own colours. */
      themes: z.strictObject({ light: theme, dark: theme }).optional(),
    })
    .prefault({}),
  /** Says that these plugins depend only on the page and the configuration, so that their results can be kept. */
  cachePlugins: z.boolean().default(false),
};

export type PluginOptions = z.output<z.ZodObject<typeof pluginOptions>>;

export function hasOwnPlugins({ markdown, code }: PluginOptions): boolean {
  const lists = [markdown.remarkPlugins, markdown.rehypePlugins, code.transformers, code.langs];
  return code.themes !== undefined || lists.some((list) => list.length > 0);
}

/** The entries with each module's name replaced by what `locate` gives for it. */
export function locatePlugins(entries: PluginEntry[], locate: (name: string) => string): PluginEntry[] {
  return entries.map((entry) => {
    if (typeof entry === 'string') return locate(entry);
    const [name, ...options]: unknown[] = Array.isArray(entry) ? entry : [];
    return typeof name === 'string' ? [locate(name), ...options] : entry;
  });
}

/** The modules that the options give by name. */
export function pluginFilesOf({ markdown }: PluginOptions): string[] {
  const entries = [...markdown.remarkPlugins, ...markdown.rehypePlugins];
  return entries.map((entry): unknown => [entry].flat()[0]).filter((name) => typeof name === 'string');
}

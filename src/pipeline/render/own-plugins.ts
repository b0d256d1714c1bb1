import { pathToFileURL } from 'node:url';
import type { LanguageRegistration, ThemeRegistrationAny } from 'shiki/core';
import { bundledThemes } from 'shiki/themes';
import type { Pluggable, PluggableList } from 'unified';
import { messageOf, UsageError } from '../../diagnostics/failures.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import type { PluginEntry, PluginOptions } from '../../options/plugin-schema.ts';
import { attributePlugins, attributeTransformers } from '../../plugins/attribution.ts';
import { createHighlighter, type Highlighter } from '../../plugins/code/shiki/highlighter.ts';
import { builtInLanguages } from '../../plugins/code/shiki/languages.ts';
import type { PageSettings } from '../../plugins/page/processor.ts';

type OwnPlugins = Pick<PageSettings, 'remarkPlugins' | 'rehypePlugins' | 'highlighter'>;

/** Loads what the `markdown` and `code` options name. */
export async function loadOwnPlugins({ markdown, code }: PluginOptions): Promise<OwnPlugins> {
  return {
    remarkPlugins: await loadPlugins(markdown.remarkPlugins, 'markdown.remarkPlugins'),
    rehypePlugins: await loadPlugins(markdown.rehypePlugins, 'markdown.rehypePlugins'),
    highlighter: await loadOption('code', () => loadHighlighter(code)),
  };
}

async function loadPlugins(entries: PluginEntry[], option: string): Promise<PluggableList> {
  const loading = entries.map(async (entry) => {
    const [file, ...options] = [entry].flat() as unknown[];
    if (typeof file !== 'string') return entry as Pluggable;
    const plugin = await loadOption(option, () =>
      loaded(import(/* @vite-ignore */ pathToFileURL(file).href)),
    );
    return [plugin, ...options] as Pluggable;
  });
  return attributePlugins(await Promise.all(loading), option);
}

async function loadHighlighter({ transformers, langs, themes }: PluginOptions['code']): Promise<Highlighter> {
  const unknown = langs.find((lang) => typeof lang === 'string' && !builtInLanguages.has(lang));
  if (typeof unknown === 'string') throw new Error(`Shiki has no language '${unknown}'; give its grammar`);
  // A bundled language is loaded when a page uses it.
  const grammars = await Promise.all(langs.filter((lang) => typeof lang !== 'string').map(loaded));
  return createHighlighter({
    transformers: attributeTransformers(transformers),
    langs: grammars.flat().map(checkedGrammar),
    themes: themes && { light: await loadTheme(themes.light), dark: await loadTheme(themes.dark) },
  });
}

function checkedGrammar(grammar: unknown): LanguageRegistration {
  const { name, scopeName } = grammar as Partial<LanguageRegistration>;
  if (!name || !scopeName) throw new Error('a grammar needs a `name` and a `scopeName`');
  return grammar as LanguageRegistration;
}

async function loadTheme(theme: unknown): Promise<ThemeRegistrationAny> {
  if (typeof theme === 'string' && !Object.hasOwn(bundledThemes, theme)) {
    const guess = nearest(theme, Object.keys(bundledThemes));
    throw new Error(`Shiki has no theme '${theme}'.${guess ? ` Did you mean '${guess}'?` : ''}`);
  }
  const source = typeof theme === 'string' ? bundledThemes[theme as keyof typeof bundledThemes] : theme;
  return (await loaded(source)) as ThemeRegistrationAny;
}

/** Shiki takes a value, a module, a promise of either, or a function that gives one. */
async function loaded(source: unknown): Promise<unknown> {
  const value = (await (typeof source === 'function' ? (source as () => unknown)() : source)) as object;
  return 'default' in value ? value.default : value;
}

async function loadOption<Result>(option: string, load: () => Promise<Result>): Promise<Result> {
  try {
    return await load();
  } catch (thrown) {
    throw new UsageError(`option '${option}': ${messageOf(thrown)}`);
  }
}

import type { Element, ElementContent } from 'hast';
import { createRequire } from 'node:module';
import {
  createHighlighterCoreSync,
  type CodeToHastOptions,
  type LanguageRegistration,
  type ShikiTransformer,
  type ThemeRegistrationAny,
} from 'shiki/core';
import { createOnigurumaEngine } from 'shiki/engine/oniguruma';
import { builtInLanguages, grammars } from './languages.ts';
import { classTheme, withClassesForColors } from './theme.ts';

export interface Highlighter {
  /** Every name that a fence may have. */
  languages: ReadonlySet<string>;
  /** A `pre` that holds a `code`, with a `span.line` for each line. An unknown language is plain text. */
  highlight(code: string, language: string, meta: string): Element;
}

/** The user's own additions. */
export interface HighlighterOptions {
  transformers?: ShikiTransformer[];
  langs?: LanguageRegistration[];
  themes?: Record<'light' | 'dark', ThemeRegistrationAny>;
}

const engine = await createOnigurumaEngine(import('shiki/wasm'));
// Grammars are loaded with require, on first use, so that rendering a page stays synchronous.
const require = createRequire(import.meta.url);
const mostRemembered = 5000;

export function createHighlighter({
  transformers = [],
  langs = [],
  themes,
}: HighlighterOptions = {}): Highlighter {
  const shiki = createHighlighterCoreSync({ engine, themes: [classTheme], langs: [], warnings: false });
  const loaded = new Set<string>();
  const loadBundled = (name: string): string | undefined => {
    const id = grammars.get(name);
    if (id && !loaded.has(id)) {
      shiki.loadLanguageSync(
        (require(`shiki/langs/${id}.mjs`) as { default: LanguageRegistration[] }).default,
      );
      loaded.add(id);
    }
    return id;
  };
  for (const name of langs.flatMap(({ embeddedLangs = [] }) => embeddedLangs)) loadBundled(name);
  shiki.loadLanguageSync(langs);
  const own = new Map(
    langs.flatMap(({ name, aliases = [] }) => [name, ...aliases].map((each) => [each.toLowerCase(), name])),
  );

  const colors: Pick<CodeToHastOptions & { theme: string }, 'theme'> | object = themes
    ? { themes, defaultColor: 'light-dark()' }
    : { theme: classTheme.name, rootStyle: false, mergeWhitespaces: false };

  const highlight = (code: string, language: string, meta: string): Element => {
    const { children } = shiki.codeToHast(code, {
      ...(colors as { theme: string }),
      lang: own.get(language) ?? loadBundled(language) ?? 'text',
      meta: { __raw: meta },
      transformers,
      tabindex: false,
      // Shiki's own time limit would make the output depend on how busy the machine is.
      tokenizeTimeLimit: 0,
      tokenizeMaxLineLength: 2000,
    });
    const [root] = children as ElementContent[];
    if (root?.type !== 'element') throw new Error('a transformer left no element for the code');
    return themes ? root : withClassesForColors(root);
  };

  // Translations repeat most of their original's code. A transformer may not give the same result twice.
  const remembered = new Map<string, string>();
  const highlightOnce: typeof highlight = (code, language, meta) => {
    const key = `${language}\n${meta}\n${code}`;
    const json = remembered.get(key);
    if (json) return JSON.parse(json) as Element;
    const pre = highlight(code, language, meta);
    if (remembered.size === mostRemembered) remembered.clear();
    remembered.set(key, JSON.stringify(pre));
    return pre;
  };

  return {
    languages: new Set([...builtInLanguages, ...own.keys()]),
    highlight: transformers.length > 0 ? highlight : highlightOnce,
  };
}

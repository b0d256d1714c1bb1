import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import {
  createHighlighterCoreSync,
  guessEmbeddedLanguages,
  type HighlighterCore,
  type LanguageRegistration,
} from 'shiki/core';
import { createOnigurumaEngine } from 'shiki/engine/oniguruma';
import { ansiTheme } from './ansi.ts';
import { grammars } from './languages.ts';
import { classTheme } from './theme.ts';

// Grammars are loaded with require, on first use, so that rendering a page stays synchronous.
const require = createRequire(import.meta.url);
// `shiki/wasm` holds the same bytes in Base64, which is slower to load.
const oniguruma = readFileSync(require.resolve('shiki/onig.wasm'));
const engine = await createOnigurumaEngine({
  instantiator: (imports) => WebAssembly.instantiate(oniguruma, imports),
});
const mostKeptApart = 30;

/** Gives a Shiki for `code` in a bundled language, or in one of the user's own if there is no `id`. */
type ShikiFor = (id: string | undefined, code: string) => HighlighterCore;

/**
 * Most languages share one Shiki. But Markdown colours a fence only if its language is loaded, and Vue's grammar adds
 * to others once it is. Such languages are kept apart, so that no page's colours depend on the pages before it.
 */
export function createShikiLoader(own: LanguageRegistration[]): ShikiFor {
  const neededByOwn = own.flatMap(({ embeddedLangs = [] }) => embeddedLangs).flatMap(grammarsOf);
  const createShiki = (ids: string[]): HighlighterCore =>
    createHighlighterCoreSync({
      engine,
      themes: [classTheme, ansiTheme],
      langs: [...neededByOwn, ...own, ...ids.flatMap(grammarsOf)],
      warnings: false,
    });

  const apart = new Map<string, HighlighterCore>();
  const shikiWithOnly = (ids: string[]): HighlighterCore => {
    const key = ids.join(' ');
    if (!apart.has(key) && apart.size === mostKeptApart) {
      for (const shiki of apart.values()) shiki.dispose();
      apart.clear();
    }
    const shiki = apart.get(key) ?? createShiki(ids);
    apart.set(key, shiki);
    return shiki;
  };

  const shared = createShiki([]);
  const inShared = new Set<string>();
  return (id, code) => {
    if (id === undefined || inShared.has(id)) return shared;
    const needed = grammarsOf(id);
    if (!needed.every(isSelfContained)) return shikiWithOnly([...embeddedIn(code, id), id]);
    shared.loadLanguageSync(needed);
    inShared.add(id);
    return shared;
  };
}

/** The grammar of a bundled language, and those it cannot do without. */
function grammarsOf(name: string): LanguageRegistration[] {
  const id = grammars.get(name);
  return id ? (require(`shiki/langs/${id}.mjs`) as { default: LanguageRegistration[] }).default : [];
}

function isSelfContained({ embeddedLangsLazy = [], injectTo = [] }: LanguageRegistration): boolean {
  return embeddedLangsLazy.length === 0 && injectTo.length === 0;
}

/** The other languages that `code` names, as in `<style lang="scss">`, and that its own grammar can colour. */
function embeddedIn(code: string, id: string): string[] {
  const named = guessEmbeddedLanguages(code, id).map((name) => grammars.get(name));
  // MDX does not name the language of its imports and expressions.
  if (id === 'mdx') named.push('tsx');
  const possible = grammarsOf(id).find(({ name }) => name === id)?.embeddedLangsLazy ?? [];
  return possible.filter((other) => named.includes(other));
}

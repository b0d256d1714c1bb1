import { createRequire } from 'node:module';
import { createHighlighterCore, type LanguageRegistration } from 'shiki/core';
import { createOnigurumaEngine } from 'shiki/engine/oniguruma';
import { bundledLanguagesInfo } from 'shiki/langs';
import { classTheme } from './theme.ts';

/** A run of code in one colour. */
export interface Token {
  text: string;
  className?: string;
}

const highlighter = await createHighlighterCore({
  themes: [classTheme],
  engine: createOnigurumaEngine(import('shiki/wasm')),
});
// Grammars are loaded with require, on first use, so that rendering a page stays synchronous.
const load = createRequire(import.meta.url);

const plain = ['', 'text', 'txt', 'plain', 'plaintext', 'none', 'nohighlight', 'output'];
/** Names that Rouge, Jekyll's highlighter, knows and Shiki does not. */
const rougeNames = {
  sbt: 'scala',
  terminal: 'shellsession',
  shell_session: 'shellsession',
  ksh: 'shellscript',
  conf: 'ini',
  config: 'ini',
  patch: 'diff',
  golang: 'go',
  gradle: 'groovy',
  batchfile: 'bat',
};
const grammars = new Map([
  ...Object.entries(rougeNames),
  ...bundledLanguagesInfo.flatMap(({ id, aliases = [] }) =>
    [id, ...aliases].map((name) => [name, id] as const),
  ),
]);

export const languageNames: ReadonlySet<string> = new Set([...plain, ...grammars.keys()]);

const loaded = new Set<string>();
/** Translations repeat most of their original's code. */
const remembered = new Map<string, Token[]>();
const mostRemembered = 5000;

/** Splits code into tokens whose texts, joined, are the code. An unknown language gives one plain token. */
export function highlight(code: string, language: string): Token[] {
  const lang = grammars.get(language);
  if (!lang) return [{ text: code }];
  const key = `${lang}\n${code}`;
  let tokens = remembered.get(key);
  if (!tokens) {
    if (remembered.size === mostRemembered) remembered.clear();
    remembered.set(key, (tokens = tokenize(code, lang)));
  }
  return tokens;
}

function tokenize(code: string, lang: string): Token[] {
  if (!loaded.has(lang)) {
    highlighter.loadLanguageSync(
      (load(`shiki/langs/${lang}.mjs`) as { default: LanguageRegistration[] }).default,
    );
    loaded.add(lang);
  }
  // Shiki's own time limit would make the output depend on how busy the machine is.
  const lines = highlighter.codeToTokensBase(code, {
    lang,
    theme: 'classes',
    tokenizeTimeLimit: 0,
    tokenizeMaxLineLength: 2000,
  });
  const tokens: Token[] = [];
  const add = (text: string, className?: string): void => {
    const last = tokens.at(-1);
    if (last && last.className === className) last.text += text;
    else tokens.push({ text, className });
  };
  for (const [index, line] of lines.entries()) {
    if (index > 0) add('\n');
    for (const { content, color } of line) add(content, color && color !== 'tt-plain' ? color : undefined);
  }
  return tokens;
}

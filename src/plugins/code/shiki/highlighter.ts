import type { Element, ElementContent } from 'hast';
import { stripVTControlCharacters } from 'node:util';
import type {
  CodeToHastOptions,
  LanguageRegistration,
  ShikiTransformer,
  ThemeRegistrationAny,
} from 'shiki/core';
import { ansiClasses, withColorsOnly } from './ansi.ts';
import { builtInLanguages, grammars } from './languages.ts';
import { createShikiLoader } from './load-shiki.ts';
import { classTheme, withClassesForColors } from './theme.ts';

export interface Highlighter {
  /** Every name that a fence may have. */
  languages: ReadonlySet<string>;
  hasTransformers: boolean;
  /** An unknown language is plain text. */
  highlight(code: string, language: string, meta: string): Highlighted;
}

export interface Highlighted {
  /** It holds the `code`, which holds a `span.line` for each line, with line breaks between them. */
  pre: Element;
  code: Element;
  /** The text that was highlighted, which a user's transformer may have rewritten. */
  source: string;
  /** The element for each line of `source`, even if a transformer has since taken it out of `code`. */
  lines: Element[];
  /** The background and text colour of the user's themes. */
  themeStyle?: string;
}

/** The user's own additions. */
export interface HighlighterOptions {
  transformers?: ShikiTransformer[];
  langs?: LanguageRegistration[];
  themes?: Record<'light' | 'dark', ThemeRegistrationAny>;
}

const mostRemembered = 5000;

export function createHighlighter({
  transformers = [],
  langs = [],
  themes,
}: HighlighterOptions = {}): Highlighter {
  const shikiFor = createShikiLoader(langs);
  const own = new Map(
    langs.flatMap(({ name, aliases = [] }) => [name, ...aliases].map((each) => [each.toLowerCase(), name])),
  );

  const colors: Pick<CodeToHastOptions & { theme: string }, 'theme'> | object = themes
    ? { themes, defaultColor: 'light-dark()' }
    : { theme: classTheme.name, rootStyle: false, mergeWhitespaces: false };

  const highlight = (text: string, language: string, meta: string): Highlighted => {
    let parts: Pick<Highlighted, 'code' | 'source' | 'lines'> | undefined;
    const keepParts: ShikiTransformer = {
      root() {
        const source = language === 'ansi' ? stripVTControlCharacters(this.source) : this.source;
        parts = { code: this.code, source, lines: this.lines };
      },
    };
    const bundled = own.has(language) ? undefined : grammars.get(language);
    const isAnsi = language === 'ansi';
    const hasAnsiClasses = isAnsi && !themes;
    const { children } = shikiFor(bundled, text).codeToHast(isAnsi ? withColorsOnly(text) : text, {
      ...(colors as { theme: string }),
      ...(hasAnsiClasses && { theme: 'ansi' }),
      lang: bundled ?? own.get(language) ?? (isAnsi ? language : 'text'),
      meta: { __raw: meta },
      transformers: [...(hasAnsiClasses ? [ansiClasses] : []), ...transformers, keepParts],
      tabindex: false,
      // Shiki's own time limit would make the output depend on how busy the machine is.
      tokenizeTimeLimit: 0,
      tokenizeMaxLineLength: 2000,
    });
    const [pre] = children as ElementContent[];
    if (pre?.type !== 'element' || !parts) throw new Error('a transformer left no element for the code');
    if (!themes) return { ...parts, pre: withClassesForColors(pre) };
    // The frame takes the theme's colours, so that the title and the marks lie on them too.
    const { style, ...others } = pre.properties;
    pre.properties = others;
    const background = /background-color:([^;]+)/.exec(String(style))?.[1];
    return { ...parts, pre, themeStyle: background && `${String(style)};--tt-sunken:${background}` };
  };

  // Translations repeat most of their original's code. A transformer may not give the same result twice.
  const remembered = new Map<string, Highlighted>();
  const highlightOnce: typeof highlight = (source, language, meta) => {
    const key = `${language}\n${source}`;
    const original = remembered.get(key) ?? highlight(source, language, meta);
    if (remembered.size === mostRemembered) remembered.clear();
    remembered.set(key, original);
    // Later steps change the tree.
    const pre = copyOf(original.pre);
    const code = pre.children[0] as Element;
    return { ...original, pre, code, lines: code.children.filter((line) => line.type === 'element') };
  };

  return {
    languages: new Set([...builtInLanguages, ...own.keys()]),
    hasTransformers: transformers.length > 0,
    highlight: transformers.length > 0 ? highlight : highlightOnce,
  };
}

function copyOf<Node extends ElementContent>(node: Node): Node {
  if (node.type !== 'element') return { ...node };
  return { ...node, properties: { ...node.properties }, children: node.children.map(copyOf) };
}

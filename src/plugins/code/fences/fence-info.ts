import type { Code } from 'mdast';
import { splitOptions, type FenceOption } from './fence-options.ts';

export type Mark = 'highlight' | 'added' | 'removed';

/** An option that marks lines or words. */
export interface MarkOption extends FenceOption {
  mark: Mark;
  target: 'lines' | 'words';
}

export interface FenceInfo {
  /** In lower case, without modifiers. */
  language: string;
  /** The modifiers of `mdoc` and `verify` that change what the reader sees. */
  invisible: boolean;
  outcome?: 'doesNotCompile' | 'throws';
  title?: string;
  /** The number of the first line, if lines are numbered. */
  firstNumber?: number;
  marks: MarkOption[];
  /** Whether a `+` or `-` at the start of a line marks it, and is no part of the code. */
  hasDiffSigns?: boolean;
  wraps?: boolean;
  /** Expressive Code's `frame="none"`, under which a comment is never a title. */
  isFrameless?: boolean;
  /** From an attribute list. */
  id?: string;
  classes: string[];
  /** Other generators' options that would change what the reader sees. */
  unsupported: string[];
}

const markKeys = new Map<string, Mark>([
  ['', 'highlight'],
  ['mark', 'highlight'],
  ['highlight', 'highlight'],
  ['ins', 'added'],
  ['add', 'added'],
  ['del', 'removed'],
  ['rem', 'removed'],
]);

const unsupportedOptions = new Set([
  ...['live', 'npm2yarn', 'reference', 'collapse', 'magic-move'],
  ...['exec', 'hidelines', 'editable', 'playground'],
]);

/** A word that is followed by `=` and a value is an option: MkDocs allows those without a language. */
const languageName = /^(?![\w-]+=["'{])\.?([^\s:,{?=["']*)/;
const verifyModifiers = /(?:^|\s)(?:mdoc|verify):(\S*)/;

/** Reads a fence's first line, as tabtour, mdoc, Docusaurus, Expressive Code, MkDocs, VitePress or Jekyll would. */
export function readFenceInfo({ lang, meta }: Code): FenceInfo {
  const text = meta ? `${lang ?? ''} ${meta}` : (lang ?? '');
  const [start = '', name = ''] = languageName.exec(text) ?? [];
  const modifiers = verifyModifiers.exec(text)?.[1]?.split(':') ?? [];
  const info: FenceInfo = {
    // VitePress's `js-vue` is JavaScript in which it fills in `{{ }}`.
    language: name.toLowerCase().replace(/-vue$/, ''),
    invisible: modifiers.includes('invisible'),
    outcome: modifiers.includes('fail')
      ? 'doesNotCompile'
      : modifiers.includes('crash')
        ? 'throws'
        : undefined,
    marks: [],
    classes: [],
    unsupported: name.endsWith('-vue') ? ['-vue'] : [],
  };
  const rest = text
    .slice(start.length)
    .replace(verifyModifiers, '')
    .replace(/\bshowLineNumbers\{(\d+)\}/, 'showLineNumbers=$1');
  const options = splitOptions(rest);
  for (const option of options) applyOption(info, option);
  info.firstNumber = firstNumberOf(options);
  return info;
}

function applyOption(info: FenceInfo, option: FenceOption): void {
  const { key, kind, value, written } = option;
  const name = nameOf(option);
  const mark = markKeys.get(key);
  if (key === 'title' || key === 'filename') {
    info.title = kind === 'pattern' || kind === 'brackets' ? written.slice(key.length + 1) : value;
  } else if (!key && kind === 'brackets') {
    info.title ??= value.trim();
  } else if (key === 'hl_lines' || key === 'mark_lines') {
    info.marks.push({ ...option, mark: 'highlight', target: 'lines' });
  } else if (mark && (key || kind !== 'bare')) {
    const isLines = kind === 'braces' || (key === 'highlight' && /^\d[\d\s,-]*$/.test(value));
    info.marks.push({ ...option, mark, target: isLines ? 'lines' : 'words' });
  } else if (key === 'lang' && info.language === 'diff') {
    info.language = value.toLowerCase();
    info.hasDiffSigns = true;
  } else if (name === 'useDiffSyntax') {
    info.hasDiffSigns = isOn(option);
  } else if (name === 'wrap') {
    info.wraps = isOn(option);
  } else if (key === 'frame') {
    info.isFrameless = value === 'none';
  } else if (/^\.[\w#+-]+$/.test(written)) {
    // The first class of an attribute list is the language.
    if (info.language) info.classes.push(value.slice(1));
    else info.language = value.slice(1).toLowerCase();
  } else if (/^#[a-z][\w-]*$/i.test(written)) {
    info.id = value.slice(1);
  } else if (unsupportedOptions.has(name) && isOn(option)) {
    info.unsupported.push(name);
  } else if (key === 'linenums' && /^\d+ +(?!1$)\d/.test(value)) {
    // The second and third numbers leave some lines unnumbered, and make others stand out.
    info.unsupported.push(written);
  }
}

const numberingOptions = new Set(['showLineNumbers', 'line-numbers', 'linenums', 'linenos', 'line_numbers']);

function firstNumberOf(options: FenceOption[]): number | undefined {
  const numbering = options.findLast((option) => numberingOptions.has(nameOf(option)));
  if (!numbering || !isOn(numbering)) return undefined;
  const start = options.find(({ key }) => key === 'startLineNumber' || key === 'linenostart') ?? numbering;
  return Number(/^\d{1,9}/.exec(start.value)?.[0] ?? 1);
}

function nameOf({ key, kind, value }: FenceOption): string {
  return key || (kind === 'bare' ? value : '');
}

function isOn({ key, value }: FenceOption): boolean {
  return !key || value !== 'false';
}

/** Removes a fence's `[label]` and returns it, for a caller that shows it in a tab. It would otherwise be the title. */
export function takeLabel(code: Code): string | undefined {
  const text = `${code.lang ?? ''} ${code.meta ?? ''}`;
  const label = splitOptions(text).find(({ key, kind }) => !key && kind === 'brackets');
  if (!label) return undefined;
  Object.assign(code, splitInfo(text.replace(label.written, '')));
  return label.value.trim();
}

/** Splits a fence's first line as the Markdown parser does. */
export function splitInfo(text: string): { lang: string; meta?: string } {
  const [, lang = '', meta] = /^(\S*)\s*(.*)/s.exec(text.trim()) ?? [];
  return { lang, meta: meta || undefined };
}

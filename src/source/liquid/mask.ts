import { blockTagNames, liquidBlockNames, liquidTagNames } from '../../plugins/tabs/tag-names.ts';

/** Stands for a `{` that Liquid must not see, but Markdown must. */
const hidden = '\uFDD0';
/** Stands for a `{` that neither may see. */
const literal = '\uFDD1';

const braces = new RegExp(
  [
    String.raw`\{%-?\s*(#|\w+)((?:(?!%\}|\{%)[^]){0,4000})%\}`,
    String.raw`\{\{(?!\{)((?:"[^"\n]{0,500}"|'[^'\n]{0,500}'|[^{}${'`'}"']){0,1000})\}\}`,
    String.raw`\{(?=[{%])`,
  ].join('|'),
  'g',
);

export interface MaskRules {
  inCode: (offset: number) => boolean;
  /** Whether an `include` or `link` tag names a file that exists. */
  resolves: (name: string, markup: string) => boolean;
  /** Whether the inside of `{{ }}` is valid Liquid. It may report the ones that are not. */
  acceptsOutput: (expression: string, offset: number) => boolean;
  /** Jekyll's authors know that comments are dropped in code too. */
  jekyll: boolean;
}

/**
 * Hides from Liquid the braces that are not meant for it: tab tags, and code that only looks like Liquid.
 * The result is as long as the input, so offsets in one hold in the other.
 */
export function mask(text: string, start: number, rules: MaskRules): string {
  const pieces = [text.slice(0, start).replaceAll('{', hidden)];
  /** For each open block, whether Liquid runs it. */
  const open: { name: string; live: boolean }[] = [];
  const variables = new Set(['site', 'page', 'include', 'forloop']);
  const pattern = new RegExp(braces);
  let copied = (pattern.lastIndex = start);

  const isLive = (name: string, markup: string, offset: number): boolean => {
    if (['else', 'elsif', 'when', 'break', 'continue'].includes(name))
      return open.at(-1)?.live ?? !rules.inCode(offset);
    if (name.startsWith('end'))
      return open.at(-1)?.name === name.slice(3) ? open.pop()?.live === true : !rules.inCode(offset);
    const namesFile = ['include', 'include_relative', 'link', 'post_url'].includes(name);
    if (namesFile && rules.resolves(name, markup)) return true;
    if (!rules.inCode(offset)) return true;
    // A tag in code runs only if it uses the site's own values. One quoted from another template does not.
    const closed = !liquidBlockNames.includes(name) || text.includes(`end${name}`, offset);
    return closed && (markup.match(/(?<![\w.'"/-])[a-z_][\w-]*/gi) ?? []).some((word) => variables.has(word));
  };

  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const { index, 0: whole, 1: name, 2: markup = '', 3: expression } = match;
    let piece = whole;

    const closing = name === 'raw' || name === 'comment' ? findEnd(text, name, pattern.lastIndex) : undefined;
    if (
      closing &&
      (name === 'raw' ? isRaw(text, index, closing, rules) : rules.jekyll || !rules.inCode(index))
    ) {
      const from = pattern.lastIndex;
      const inside = text.slice(from, closing.index);
      // Masked, raw text is plain text to Liquid, and so keeps its positions.
      piece =
        name === 'raw'
          ? blank(whole) +
            inside.replace(/\{(?=[{%])|\{$/g, (_, at: number) =>
              inside[at + 1] === '%' && !rules.inCode(from + at) ? literal : hidden,
            ) +
            blank(closing[0])
          : whole + inside.replaceAll('{', hidden) + closing[0];
      pattern.lastIndex = closing.index + closing[0].length;
    } else if (name !== undefined && liquidTagNames.includes(name)) {
      const live =
        name === 'raw' || name === 'comment' ? !closing && !rules.inCode(index) : isLive(name, markup, index);
      if (liquidBlockNames.includes(name)) open.push({ name, live });
      if (live && ['assign', 'capture', 'for', 'tablerow'].includes(name))
        variables.add(/[\w-]+/.exec(markup)?.[0] ?? '');
      piece = live ? whole.replaceAll('\u00A0', ' ') : whole.replaceAll('{', hidden);
    } else if (
      name !== undefined &&
      blockTagNames.includes(name) &&
      whole.includes('\n') &&
      !whole.includes('\n\n') &&
      !rules.inCode(index)
    ) {
      piece = whole.replaceAll('\n', ' ').replaceAll('{', hidden);
    } else if (expression !== undefined && rules.acceptsOutput(expression.replace(/^-|-$/g, ''), index)) {
      piece = whole.replaceAll('\u00A0', ' ');
    } else {
      // Only the first brace is hidden, so that `{% tab "{{ site.name }}" %}` is filled in.
      piece = hidden;
      pattern.lastIndex = index + 1;
    }
    pieces.push(text.slice(copied, index), piece);
    copied = pattern.lastIndex;
  }
  return pieces.join('') + text.slice(copied);
}

export function unmask(text: string): string {
  return text.replaceAll(hidden, '{');
}

/** A brace that must stay text is written as a character reference. */
export const literalBrace = { mark: literal, written: '&#123;' };

function findEnd(text: string, name: string, from: number): RegExpExecArray | undefined {
  const pattern = new RegExp(String.raw`\{%-?\s*end${name}\s*-?%\}`, 'g');
  pattern.lastIndex = from;
  return pattern.exec(text) ?? undefined;
}

/** Prose about Liquid has `raw` in one piece of inline code and `endraw` in another. */
function isRaw(text: string, index: number, closing: RegExpExecArray, rules: MaskRules): boolean {
  const alone = (at: number): boolean =>
    text[at - 1] === '`' && /^\{%[^%]*%\}`/.test(text.slice(at, at + 40));
  return !(alone(index) && alone(closing.index) && rules.inCode(index));
}

/** An inline comment as long as a tag, with the same white-space control. */
function blank(tag: string): string {
  return tag.replace(/[^{}%-]/g, ' ').replace(' ', '#');
}

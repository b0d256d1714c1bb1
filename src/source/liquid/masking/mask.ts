import { markers } from '../../../plugins/markers.ts';
import { blockTagNames, liquidTagNames } from '../../../plugins/tabs/tag-names.ts';
import { strictExpression, withoutLaxSyntax } from '../ruby/lax.ts';
import type { LiveTags, LiveRules } from './live-tags.ts';
import { asText, hideFromLiquid } from './marks.ts';

const anyTag = /\{%-?\s*(?<name>#|\w+)(?<markup>(?:(?!%\}|\{%)[^]){0,4000})%\}/;
const anyOutput = /\{\{(?!\{)(?<expression>(?:"[^"\n]{0,500}"|'[^'\n]{0,500}'|[^{}`"']){0,1000})\}\}/;
const looseBrace = /\{(?=[{%])/;
const braces = [anyTag, anyOutput, looseBrace].map(({ source }) => source).join('|');

export interface MaskRules extends Pick<LiveRules, 'inCode' | 'expectsLiquid'> {
  live: LiveTags;
  /** Whether the inside of `{{ }}` is valid Liquid. It may report the ones that are not. */
  acceptsOutput: (expression: string, offset: number) => boolean;
}

/**
 * Hides from Liquid the braces that are not meant for it: tab tags, and code that only looks like Liquid.
 * The result is as long as the text from `start`, so offsets in one hold in the other.
 */
export function mask(text: string, start: number, rules: MaskRules): string {
  const { live } = rules;
  const findEnd = createEndFinder(text);

  const maskVerbatim = (tag: string, name: string, at: number): string => {
    const end = findEnd(name, at + tag.length);
    if (!end) return rules.inCode(at) ? asText(tag) : tag;
    const isShown = name === 'raw' ? isQuoted(text, at) && isQuoted(text, end.index) : !rules.expectsLiquid;
    if (isShown && rules.inCode(at)) return asText(tag);
    const inside = asText(text.slice(at + tag.length, end.index));
    // Masked, raw text is plain text to Liquid, and so keeps its positions.
    return name === 'raw' ? asComment(tag) + inside + asComment(end[0]) : tag + inside + end[0];
  };

  const maskTag = (tag: string, name: string, markup: string, at: number): string => {
    if (name === 'raw' || name === 'comment') return maskVerbatim(tag, name, at);
    if (liquidTagNames.includes(name))
      return live.runs(name, markup, at) ? withoutLaxSyntax(tag, name) : asText(tag);
    if (!blockTagNames.includes(name)) live.noteUnknown(name, at);
    // The Markdown parser takes a tag on one line only.
    else if (tag.includes('\n') && !tag.includes('\n\n') && !rules.inCode(at))
      return hideFromLiquid(tag.replaceAll('\n', ' '));
    // Only the first brace is hidden, so that `{% tab "{{ site.name }}" %}` is filled in.
    return markers.hiddenBrace;
  };

  const maskOutput = (expression: string | undefined, at: number): string =>
    expression !== undefined && rules.acceptsOutput(strictExpression(expression).replace(/^-|-$/g, ''), at)
      ? `{{${strictExpression(expression)}}}`
      : markers.hiddenBrace;

  let masked = '';
  const pattern = new RegExp(braces, 'g');
  let copied = (pattern.lastIndex = start);
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const { name, markup = '', expression } = match.groups ?? {};
    const { index, 0: written } = match;
    const piece = name ? maskTag(written, name, markup, index) : maskOutput(expression, index);
    masked += text.slice(copied, index) + piece;
    copied = pattern.lastIndex = index + piece.length;
  }
  return masked + text.slice(copied);
}

/** Finds the end of a `raw` or `comment` block. Comments nest. */
function createEndFinder(text: string): (name: string, from: number) => RegExpExecArray | undefined {
  const neverEnded = new Set<string>();
  return (name, from) => {
    if (neverEnded.has(name)) return undefined;
    const pattern = new RegExp(String.raw`\{%-?\s*(end)?${name}\s*-?%\}`, 'g');
    pattern.lastIndex = from;
    let depth = 1;
    let last: RegExpExecArray | undefined;
    for (const tag of text.matchAll(pattern)) {
      if (tag[1]) last = tag;
      depth += tag[1] ? -1 : Number(name === 'comment');
      if (depth === 0) break;
    }
    if (!last) neverEnded.add(name);
    return last;
  };
}

/** Prose about Liquid has `raw` in one piece of inline code and `endraw` in another. */
function isQuoted(text: string, at: number): boolean {
  return text[at - 1] === '`' && /^\{%[^%]*%\}`/.test(text.slice(at, at + 40));
}

/** An inline comment as long as a tag, with the same white-space control. */
function asComment(tag: string): string {
  return tag.replace(/[^{}%-]/g, ' ').replace(' ', '#');
}

import { toValue, type FilterImplOptions } from 'liquidjs';
import { micromark } from 'micromark';
import { asMarkdownRegion } from '../../../plugins/kramdown/html/markdown-regions.ts';
import { smarten } from '../../../plugins/prose/typography.ts';
import { reveal } from '../masking/marks.ts';
import { Time } from '../ruby/time.ts';
import { isMap, isNil, pairsOf, RubyNumber, textOf } from '../ruby/values.ts';
import { callBuiltIn, type FilterCall } from './call.ts';
import { hyphenate } from './slugify.ts';

export function markdownify(markdown: string): string {
  // Tabs, code, tables, headings and attributes need the page's own renderer, so such text stays Markdown.
  if (/\{[%:]|```|~~~|^ {0,3}[#|]|data-highlight=/m.test(reveal(markdown))) return asMarkdownRegion(markdown);
  return micromark(markdown.trim(), { allowDangerousHtml: true });
}

const entities: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

function escaper(pattern: RegExp, names = entities) {
  return function (this: FilterCall, input: unknown): string {
    const text = textOf(input);
    this.context.memoryLimit.use(text.length);
    return text.replace(pattern, (character) => names[character] ?? character);
  };
}

const escapeHtml = escaper(/[&<>"']/g);
const escapeXml = escaper(/[&<>"']/g, { ...entities, "'": '&apos;' });

/** Writes a value as JSON, or as Ruby's `inspect` does. */
function serialize(given: unknown, style: { comma: string; colon: string; nil: string }): string {
  const value: unknown = toValue(given);
  const inner = (item: unknown): string => serialize(item, style);
  if (isNil(value)) return style.nil;
  if (value instanceof RubyNumber) return value.toString();
  if (Array.isArray(value)) return `[${value.map(inner).join(style.comma)}]`;
  if (value instanceof Time || !isMap(value)) return JSON.stringify(value);
  const pairs = pairsOf(value).map(([key, item]) => inner(textOf(key)) + style.colon + inner(item));
  return `{${pairs.join(style.comma)}}`;
}

/** Ruby's `sub` and `gsub` read `\0` and `\\` in the replacement. */
function replacer(name: string) {
  return function (this: FilterCall, input: unknown, found: unknown, replacement: unknown): unknown {
    const filled = textOf(replacement).replace(/\\([\\&\d])/g, (_, sign: string) => {
      if (sign === '\\') return sign;
      return sign === '0' || sign === '&' ? textOf(found) : '';
    });
    return callBuiltIn(this, name, input, found, filled);
  };
}

function urlEncode(input: unknown): string {
  const encoded = encodeURIComponent(textOf(input).toWellFormed()).replaceAll('%20', '+');
  return encoded.replace(/[!'()*]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}

export const textFilters: Record<string, FilterImplOptions> = {
  markdownify: (input: unknown) => markdownify(textOf(input)),
  smartify: (input: unknown) => smarten(textOf(input)),
  escape: escapeHtml,
  h: escapeHtml,
  xml_escape: escapeXml,
  escape_once: escaper(/[<>"']|&(?![a-zA-Z]+;|#\d+;)/g),
  url_encode: urlEncode,
  cgi_escape: urlEncode,
  replace: replacer('replace'),
  replace_first: replacer('replace_first'),
  normalize_whitespace: (input: unknown) =>
    textOf(input)
      .replace(/[ \t\n\r\f\v]+/g, ' ')
      .trim(),
  base64_url_safe_encode(this: FilterCall, input: unknown) {
    return textOf(callBuiltIn(this, 'base64_encode', input))
      .replaceAll('+', '-')
      .replaceAll('/', '_');
  },
  base64_url_safe_decode: (input: unknown) => Buffer.from(textOf(input), 'base64url').toString(),
  jsonify(this: FilterCall, input: unknown) {
    const json = serialize(input, { comma: ',', colon: ':', nil: 'null' });
    this.context.memoryLimit.use(json.length);
    return json;
  },
  inspect(this: FilterCall, input: unknown) {
    return escapeXml.call(this, serialize(input, { comma: ', ', colon: '=>', nil: 'nil' }));
  },
  slugify(this: FilterCall, input: unknown, mode: unknown) {
    if (mode === 'latin') return callBuiltIn(this, 'slugify', textOf(input).toLowerCase(), mode);
    return hyphenate(textOf(input), textOf(mode) || undefined).toLowerCase();
  },
  truncatewords(input: unknown, count: unknown = 15, ending: unknown = '...') {
    const words = textOf(input).trim().split(/\s+/);
    const kept = Math.max(1, Number(count));
    return words.length > kept ? words.slice(0, kept).join(' ') + textOf(ending) : input;
  },
  truncate(input: unknown, length: unknown = 50, ending: unknown = '...') {
    const characters = [...textOf(input)];
    const kept = Math.max(0, Number(length) - textOf(ending).length);
    return characters.length > Number(length) ? characters.slice(0, kept).join('') + textOf(ending) : input;
  },
  split(this: FilterCall, input: unknown, separator: unknown) {
    // In Ruby, one space stands for any run of white space.
    const text =
      separator === ' '
        ? textOf(input)
            .trim()
            .replace(/[ \t\n\r\f\v]+/g, ' ')
        : input;
    return callBuiltIn(this, 'split', text, separator);
  },
  default(this: FilterCall, input: unknown, ...rest: unknown[]) {
    return callBuiltIn(
      this,
      'default',
      isMap(input) && Object.keys(input).length === 0 ? undefined : input,
      ...rest,
    );
  },
};

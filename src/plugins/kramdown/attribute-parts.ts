import type { Dialect } from '../dialect.ts';

/** One word of an attribute list. */
export type AttributePart =
  | { kind: 'attribute'; name: string; value: string }
  /** `toc`, or the name of a list that the page defines. */
  | { kind: 'name'; name: string }
  | { kind: 'other' };

const word = String.raw`[\p{L}\p{N}_][\p{L}\p{N}_:-]*`;
const part = new RegExp(
  [
    String.raw`(?<key>[\w:-]+)=(?:"(?<double>[^"]*)"|'(?<single>[^']*)'|(?<bare>\S*))`,
    String.raw`\.(?<className>[^\s.#]+)`,
    // A dot starts a class, unless a digit follows it: `#v2.1` is one id.
    String.raw`#(?<id>${word}(?:\.\d[\p{L}\p{N}_:-]*)*)`,
    String.raw`(?<name>[\w-]+)(?!\S)`,
    String.raw`\S+`,
  ].join('|'),
  'gu',
);

/** `{#id}`, in which a dot never starts a class. */
const headingId = /^\{#([\p{L}\p{N}_][\p{L}\p{N}_:.-]*)\}$/u;
/** `{:name: .class}`, which later lists can use by its name. */
export const definition = /^\{:([\w-]+):(.*)\}$/;

export function partsOf(written: string): AttributePart[] {
  const wholeId = headingId.exec(written)?.[1];
  if (wholeId) return [{ kind: 'attribute', name: 'id', value: wholeId }];
  return Array.from(written.replace(/^\{:?|\}$/g, '').matchAll(part), ({ groups = {} }): AttributePart => {
    const { key, double, single, bare, className, id, name } = groups;
    if (key) return { kind: 'attribute', name: key, value: double ?? single ?? bare ?? '' };
    if (className) return { kind: 'attribute', name: 'class', value: className };
    if (id) return { kind: 'attribute', name: 'id', value: id };
    return name ? { kind: 'name', name } : { kind: 'other' };
  });
}

/**
 * Whether braces are plainly meant as an attribute list, and are not text such as Elixir's `{:error, :enoent}`.
 * `source` is the whole page.
 */
export function isAttributeList(written: string, dialect: Dialect, source: string): boolean {
  if (/^\{::(?:comment|options|nomarkdown)\b|^\{:\/(?:comment|nomarkdown)?\}$/.test(written)) return true;
  // In a plain folder, `{#12}` is more likely the number of an issue than an id.
  if (headingId.test(written)) return dialect.headingIds !== 'kramdown' || !/^\{#\d/.test(written);
  if (!written.startsWith('{:') && !dialect.bareAttributeLists) return false;

  const isSound = (each: AttributePart): boolean =>
    each.kind === 'attribute' ||
    (each.kind === 'name' && (each.name === 'toc' || source.includes(`{:${each.name}:`)));
  const parts = partsOf(definition.exec(written)?.[2] ?? written);
  // kramdown passes over the words that it cannot read, so pages written for it may have some.
  return dialect.flavor === 'kramdown' ? parts.some(isSound) : parts.length > 0 && parts.every(isSound);
}

import { markers } from '../../plugins/markers.ts';
import { isRecord } from '../front-matter/as-typed.ts';

/** Words and version numbers, which mean nothing to Markdown, HTML or JavaScript. */
const plain = /^[\p{L}\d]+(?:[ ./+_-][\p{L}\d]+)*$/u;
/** A variable is matched whole, since it is filled in last and may have come as a property or a constant. */
const variableOrPunctuation = /@[a-z]\w*@|[\s!-/:-@[-`{-~]/gi;

/** Hides a value's punctuation from the parser, so that it stays text in prose, code, addresses and HTML alike. */
export function asLiteral(value: string, escape: string = markers.literalCharacter): string {
  if (plain.test(value)) return value;
  return value.replace(variableOrPunctuation, (found) =>
    found.length > 1 ? found : escape + found.charCodeAt(0).toString(16).padStart(4, '0'),
  );
}

/** A value in the quotes of an HTML or JSX attribute. */
export function asAttribute(value: string): string {
  return `"${value.replace(/[&"<>{}\n]/g, (character) => `&#${character.charCodeAt(0)};`)}"`;
}

/** The text or number at a path such as `author.name` of the front matter, as a literal. */
export function frontMatterText(path: string, data: Record<string, unknown>): string | undefined {
  const value = path
    .split('.')
    .reduce<unknown>((within, key) => (isRecord(within) ? within[key] : undefined), data);
  return typeof value === 'string' || typeof value === 'number' ? asLiteral(String(value)) : undefined;
}

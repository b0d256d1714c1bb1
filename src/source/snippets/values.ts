import { markers } from '../../plugins/markers.ts';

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

/**
 * Every character that tabtour uses as a private marker. All are Unicode noncharacters, which decoding strips
 * from input, so an author's text never holds one. Each is one UTF-16 unit, as is what it stands for, so
 * positions in the text stay true.
 */
export const markers = {
  /** Opens a slot for an address in rendered HTML. */
  urlSlot: '\uFDD0',
  /** Opens a slot for a piece of interface text. */
  textSlot: '\uFDD1',
  /** Closes either kind of slot. */
  slotEnd: '\uFDD2',
  /** A `{` that neither Liquid nor the Markdown parser may act on. */
  literalBrace: '\uFDD3',
  /** A space in a link's address, which the Markdown parser would end the address at. */
  literalSpace: '\uFDD4',
  /** A `{` that is hidden from Liquid only. It is a `{` again before Markdown is parsed. */
  hiddenBrace: '\uFDD5',
  /** The `)` of `1)`, where that starts no list. */
  literalParenthesis: '\uFDD6',
  /** These two stand around Markdown that Liquid has put into HTML, each on a line of its own. */
  markdownStart: '\uFDD7',
  markdownEnd: '\uFDD8',
  /** Opens a slot for the attributes that a local image gets from its file. */
  imageSlot: '\uFDD9',
  /** Stands before each id of an example that another page will show. */
  idPrefix: '\uFDDA',
  /** In a page's Markdown copy, these part a section for one version into its audience, its label and its body. */
  sectionStart: '\uFDDB',
  sectionLabel: '\uFDDC',
  sectionBody: '\uFDDD',
  sectionEnd: '\uFDDE',
  /** These two stand around the name of something that could not be made, in Markdown that is yet to be parsed. */
  gapStart: '\uFDE8',
  gapEnd: '\uFDE9',
  /** With four hexadecimal digits, a character of a value that must stay text. */
  literalCharacter: '\uFDEF',
} as const;

/** What each marker that passes through the Markdown parser stands for. */
const literals: Record<string, string> = {
  [markers.literalBrace]: '{',
  [markers.literalSpace]: ' ',
  [markers.literalParenthesis]: ')',
  [markers.markdownStart]: '',
  [markers.markdownEnd]: '',
};
const anyLiteral = new RegExp(
  `[${Object.keys(literals).join('')}]|${markers.literalCharacter}[\\da-f]{4}`,
  'g',
);

export function withoutMarkers(text: string): string {
  return text.replace(/[\uFDD0-\uFDEF]/g, '');
}

export function hasLiterals(text: string): boolean {
  return text.search(anyLiteral) !== -1;
}

/** Puts back the characters that markers carried through the Markdown parser. */
export function restoreLiterals(text: string, isHtml = false): string {
  return text.replace(anyLiteral, (marker) => {
    const code = parseInt(marker.slice(1), 16);
    return literals[marker] ?? (isHtml ? `&#${code};` : String.fromCharCode(code));
  });
}

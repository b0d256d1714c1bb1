import { markers } from '../../../plugins/markers.ts';
import { blockTagNames } from '../../../plugins/tabs/tag-names.ts';

/** The start of each tag, but for those that the Markdown parser takes. */
export const otherTags = new RegExp(String.raw`\{%(?!-?\s*(?:${blockTagNames.join('|')})\b[^\n]*%\})`, 'g');

export function hideFromLiquid(text: string): string {
  return text.replaceAll('{', markers.hiddenBrace);
}

/** Makes text of all that looks like a tag or an output, for Liquid and for Markdown. */
export function asText(text: string): string {
  return hideFromLiquid(withTagsAsText(text));
}

export function withTagsAsText(text: string): string {
  return text.replaceAll('{%', `${markers.literalBrace}%`);
}

export function reveal(text: string): string {
  return text.replaceAll(markers.hiddenBrace, '{');
}

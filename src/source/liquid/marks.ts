import { markers } from '../../plugins/markers.ts';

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

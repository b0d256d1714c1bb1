import { standIns } from '../../plugins/stand-ins.ts';

/** Stands for a `{` that Liquid must not see, but Markdown must. */
export const hiddenBrace = '\uFDD0';

export function hideFromLiquid(text: string): string {
  return text.replaceAll('{', hiddenBrace);
}

/** Makes text of all that looks like a tag or an output, for Liquid and for Markdown. */
export function asText(text: string): string {
  return hideFromLiquid(withTagsAsText(text));
}

export function withTagsAsText(text: string): string {
  return text.replaceAll('{%', `${standIns.brace}%`);
}

export function reveal(text: string): string {
  return text.replaceAll(hiddenBrace, '{');
}

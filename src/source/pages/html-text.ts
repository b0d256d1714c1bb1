import { fromHtml } from 'hast-util-from-html';
import { toString } from 'hast-util-to-string';

/** The words of a setting that its generator takes for HTML. */
export function textOfHtml(html: string): string {
  if (!/[<&]/.test(html)) return html.trim();
  return toString(fromHtml(html.replace(/<br\s*\/?>/gi, ' '), { fragment: true })).trim();
}

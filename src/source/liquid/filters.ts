import type { Liquid } from 'liquidjs';
import { micromark } from 'micromark';
import { smarten } from '../../plugins/typography.ts';
import type { Project } from '../project.ts';
import { reveal } from './marks.ts';
import { textOf } from './traced-output.ts';

/** Adds the filters of Jekyll's that liquidjs lacks, or has with another meaning. */
export function registerFilters(liquid: Liquid, project: Project): void {
  const relativeUrl = (input: unknown): string => {
    const url = textOf(input);
    return URL.canParse(url) ? url : project.base + url.replace(/^\//, '');
  };
  liquid.registerFilter('relative_url', relativeUrl);
  liquid.registerFilter('absolute_url', (input: unknown) => {
    const url = relativeUrl(input);
    return URL.canParse(url) ? url : (project.origin ?? '') + url;
  });
  liquid.registerFilter('strip_index', (input: unknown) => textOf(input).replace(/\/index\.html?$/, '/'));
  liquid.registerFilter('smartify', (input: unknown) => smarten(textOf(input)));
  liquid.registerFilter('markdownify', (input: unknown) => markdownify(textOf(input)));
  liquid.registerFilter('divided_by', function (input: unknown, argument: unknown) {
    const [dividend, divisor] = [Number(input ?? 0), Number(argument)];
    // Ruby divides whole numbers without a remainder. JavaScript cannot tell 2.0 from 2, but the tag's text can.
    const { input: file, begin, end } = this.token;
    const hasDecimal = /\d\.\d/.test(file.slice(file.lastIndexOf('{', begin), end));
    const isWhole = Number.isInteger(dividend) && Number.isInteger(divisor) && !hasDecimal;
    return isWhole ? Math.floor(dividend / divisor) : dividend / divisor;
  });
}

export function markdownify(markdown: string): string {
  // Tabs, code, tables, headings and attributes need the page's own renderer, so such text stays Markdown.
  if (/\{[%:]|```|~~~|^ {0,3}[#|]|data-highlight=/m.test(reveal(markdown))) return `\n\n${markdown}\n\n`;
  return micromark(markdown.trim(), { allowDangerousHtml: true });
}

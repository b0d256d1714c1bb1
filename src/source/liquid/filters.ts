import type { Liquid } from 'liquidjs';
import { micromark } from 'micromark';
import { smarten } from '../../plugins/typography.ts';
import type { Project } from '../project.ts';
import { textOf } from './output.ts';

/** Adds the filters of Jekyll's that liquidjs lacks. */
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
  liquid.registerFilter('markdownify', (input: unknown) => {
    const markdown = textOf(input);
    // Tabs, code, tables, headings and attributes need the page's own renderer, so such text stays Markdown.
    if (/\{[%:]|```|~~~|^ {0,3}[#|]/m.test(markdown)) return `\n\n${markdown}\n\n`;
    return micromark(markdown.trim(), { allowDangerousHtml: true });
  });
}

import { componentSign } from './components.ts';
import { docsifySign } from './docsify.ts';
import { tagSign } from './liquid/syntax.ts';
import { mkdocsSign } from './mkdocs.ts';
import { tabItemSign } from './tab-items.ts';
import { codeGroupSign } from './vitepress.ts';

/** For each way of writing tabs, a pattern that every page with such tabs matches. */
const signs = [tagSign, componentSign, tabItemSign, mkdocsSign, codeGroupSign, docsifySign];

/** Whether Markdown may have tabs, judged without parsing it. */
export function mayHaveTabs(markdown: string): boolean {
  return signs.some((sign) => sign.test(markdown));
}

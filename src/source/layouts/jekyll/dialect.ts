import { plainDialect, type Dialect } from '../../../plugins/dialect.ts';
import type { JekyllConfig } from './config.ts';

export function dialectOf({ markdown, kramdown }: JekyllConfig): Dialect {
  // GitHub Pages also takes `GFM` for its CommonMark converter.
  if (/^(?:commonmark|gfm$)/i.test(markdown)) return plainDialect;
  return {
    ...plainDialect,
    flavor: 'kramdown',
    liquidHasRun: true,
    forgivesTabTags: true,
    markdownInHtml: kramdown.parse_block_html === true,
  };
}

import { plainDialect, type Dialect } from '../../../plugins/dialect.ts';
import type { JekyllConfig } from './config.ts';

export function dialectOf({ markdown, kramdown, plugins }: JekyllConfig): Dialect {
  const common = { ...plainDialect, emojiNames: plugins.includes('jemoji') };
  // GitHub Pages also takes `GFM` for its CommonMark converter.
  if (/^(?:commonmark|gfm$)/i.test(markdown)) return common;
  return {
    ...common,
    flavor: 'kramdown',
    liquidHasRun: true,
    forgivesTabTags: true,
    markdownInHtml: kramdown.parse_block_html === true,
  };
}

import { plainDialect, type Dialect } from '../../../plugins/dialect.ts';
import type { MkdocsConfig } from './config.ts';

export function dialectOf({ markdown_extensions: extensions, theme }: MkdocsConfig): Dialect {
  // Sites replace Python-Markdown's slugs to keep letters that are not ASCII, as GitHub's do.
  const hasOwnSlugs = extensions.get('toc')?.slugify !== undefined;
  return {
    ...plainDialect,
    headingIds: hasOwnSlugs ? 'github' : 'python-markdown',
    bareAttributeLists: true,
    anyLanguage: true,
    linkedTabs: theme.features?.includes('content.tabs.link') ?? false,
    smartPunctuation: extensions.has('smarty'),
  };
}

import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { Options } from '../../options/schema.ts';
import { isJekyllSite, jekyllLayout } from './jekyll/layout.ts';
import type { Layout } from './layout.ts';
import { plainLayout } from './plain/layout.ts';

/** The layout that a project's own configuration file calls for. */
export function chooseLayout(root: string, options: Options, diagnostics: Diagnostic[]): Layout {
  const name = options.from ?? (isJekyllSite(root) ? 'jekyll' : 'plain');
  return name === 'jekyll' ? jekyllLayout(root, diagnostics) : plainLayout(root, options, diagnostics);
}

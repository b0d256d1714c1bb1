import type { Preprocessor } from '../../snippets/reader.ts';
import type { LayoutContext } from '../layout.ts';
import type { MkdocsConfig } from './config.ts';
import { macros } from './macros/macros.ts';
import { mkdocsSnippets } from './snippets.ts';

/** In MkDocs's order: plugins see a page before Markdown's extensions do, so a snippet's braces stay as they are. */
export function mkdocsPreprocessors(config: MkdocsConfig, context: LayoutContext): Preprocessor[] {
  const settings = config.plugins.get('macros') ?? config.plugins.get('markdownextradata');
  return [...(settings ? [macros(settings, config, context)] : []), mkdocsSnippets(config)];
}

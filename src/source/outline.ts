import type { Root } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { withinTime } from '../diagnostics/time-limit.ts';
import { fenceFactsFromMarkdown } from '../plugins/code/fence-facts.ts';
import { marksFromMarkdown } from '../plugins/kramdown/mark-syntax.ts';
import { kramdownSyntax } from '../plugins/kramdown/syntax.ts';
import { tagFromMarkdown, tagSyntax } from '../plugins/tabs/syntax.ts';

/**
 * Parses Markdown before Liquid has run, to tell code from prose. Text that defeats the parser counts as
 * empty here; it is reported when the page is rendered.
 */
export function parseOutline(markdown: string): Root {
  try {
    return withinTime(() =>
      fromMarkdown(markdown, {
        extensions: [tagSyntax(), kramdownSyntax],
        mdastExtensions: [tagFromMarkdown, marksFromMarkdown, fenceFactsFromMarkdown],
      }),
    );
  } catch {
    return { type: 'root', children: [] };
  }
}

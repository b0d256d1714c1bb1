import type { Root } from 'mdast';
import { withinTime } from '../../diagnostics/time-limit.ts';
import { plainDialect } from '../../plugins/dialect.ts';
import { createReader } from '../../plugins/page/processor.ts';

const reader = createReader({ dialect: plainDialect, families: [] }, false);

/**
 * Parses Markdown before Liquid has run, to tell code from prose and to find its title. Text that defeats the
 * parser counts as empty here; it is reported when the page is rendered.
 */
export function parseOutline(markdown: string): Root {
  try {
    return withinTime(() => reader.parse(markdown));
  } catch {
    return { type: 'root', children: [] };
  }
}

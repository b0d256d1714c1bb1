import type { Root } from 'mdast';
import type { Processor } from 'unified';
import { withinTime } from '../../diagnostics/time-limit.ts';
import type { Dialect } from '../../plugins/dialect.ts';
import { createReader } from '../../plugins/page/processor.ts';

const readers = new WeakMap<Dialect, Processor<Root>>();

/**
 * Parses Markdown before Liquid has run, to tell code from prose and to find its title. Text that defeats the
 * parser counts as empty here; it is reported when the page is rendered.
 */
export function parseOutline(markdown: string, dialect: Dialect): Root {
  const reader = readers.get(dialect) ?? createReader({ dialect, families: [] }, false);
  readers.set(dialect, reader);
  try {
    return withinTime(() => reader.parse(markdown));
  } catch {
    return { type: 'root', children: [] };
  }
}

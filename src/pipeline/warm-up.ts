import { hasOwnPlugins } from '../options/plugin-schema.ts';
import type { Options } from '../options/schema.ts';
import { plainDialect } from '../plugins/dialect.ts';
import type { PageReader } from '../source/pages/page-file.ts';
import type { Renderer } from './render/renderer.ts';

const sampleSize = 3;
/** In characters. A longer page could keep the real ones waiting. */
const longestSample = 8000;

/**
 * A worker has nothing to do until every page has been read, and its first pages are slow, since it must compile its
 * own code and Shiki's grammars. So the first few that hold code are rendered as they are read, and thrown away.
 * docs/performance.md gives the gain.
 */
export function warmingUp(pool: Renderer, options: Options, read: PageReader): PageReader {
  if (hasOwnPlugins(options)) return read;
  const settings = { families: options.families, dialect: plainDialect };
  const sample = new Set<string>();
  return (file) => {
    const page = read(file);
    if (sample.size === sampleSize || sample.has(file)) return page;
    const text = page.text.slice(page.bodyOffset);
    if (text.length > longestSample || !/```|~~~/.test(text)) return page;
    sample.add(file);
    const job = { text, mdx: false, data: { wantsMarkdown: options.markdownCopies } };
    // If the worker fails, so will the real pages.
    for (const result of pool.render([job], settings)) result.catch(() => undefined);
    return page;
  };
}

import { hash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Cache, keyOf } from '../pipeline/cache.ts';
import type { Content } from '../pipeline/content.ts';
import { isWritten } from '../pipeline/differences.ts';
import type { NavItem } from '../site/view.ts';
import type { Document } from './bridge.ts';
import { createDocument } from './documents.ts';
import type { VitePlugin } from './virtual-modules.ts';

/**
 * Spares Astro the pages that would come out as they are in the previous output. That holds only where tabtour's
 * own components write the whole page, since their HTML depends on nothing but the document and the stylesheets.
 * An MDX page that runs JavaScript is always written again.
 *
 * It saves 0.6 s of 4.8 in a rebuild of the benchmark's 385 pages. Astro 7.5's experimental incremental build saves
 * the same, but needs a root that outlasts the run, and every page's key before a cold build may write its first.
 */
export class PageReuse {
  readonly #previous: string;
  /** For each key, the checksum of the file that it gave. The previous output may have been edited since. */
  readonly #checksums: Cache<string>;
  readonly #stylesheets: string[] = [];
  readonly #sidebars = new WeakMap<NavItem[], string>();
  readonly #reused = new Map<string, Buffer>();
  readonly #rendered = new Map<string, string>();

  constructor(previous: string, contentRoot: string) {
    this.#previous = previous;
    this.#checksums = new Cache('output', contentRoot);
  }

  /** Notes the stylesheets, whose names change with their content. */
  readonly plugin: VitePlugin = {
    name: 'tabtour:stylesheets',
    writeBundle: (_, bundle) =>
      void this.#stylesheets.push(...Object.keys(bundle).filter((name) => name.endsWith('.css'))),
  };

  /** Those of `files` that Astro has to render. */
  async filesToRender(content: Content, files: string[]): Promise<string[]> {
    const { routes } = content.site;
    for (const file of this.#checksums.isEmpty ? [] : files) {
      const route = routes.get(file);
      if (!route || !(await isWritten(content, route))) continue;
      const document = await createDocument(content, route);
      if (document.kind === 'page' && 'mdx' in document.body) continue;
      const checksum = this.#checksums.get(this.#keyOf(document));
      const bytes = checksum && readIfThere(join(this.#previous, file));
      if (bytes && hash('sha1', bytes) === checksum) this.#reused.set(file, bytes);
    }
    return files.filter((file) => !this.#reused.has(file));
  }

  noteRendered(file: string, document: Document): void {
    this.#rendered.set(file, this.#keyOf(document));
  }

  /** Adds the reused pages to the new output, and remembers the others for the next build. */
  finish(folder: string): void {
    for (const [file, bytes] of this.#reused) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), bytes);
    }
    for (const [file, key] of this.#rendered)
      this.#checksums.set(key, hash('sha1', readFileSync(join(folder, file))));
    this.#checksums.save();
  }

  #keyOf(document: Document): string {
    if (document.kind !== 'page') return keyOf(document, this.#stylesheets);
    const { tour, ...view } = document.view;
    if (tour && !this.#sidebars.has(tour.items)) this.#sidebars.set(tour.items, keyOf(tour));
    // The script is left out, since the cache's own fingerprint covers it.
    const body = 'html' in document.body && hash('sha1', document.body.html);
    return keyOf(view, body, document.style, tour && this.#sidebars.get(tour.items), this.#stylesheets);
  }
}

function readIfThere(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}

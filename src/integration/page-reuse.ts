import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Document } from '../components/bridge.ts';
import { PreviousOutput } from '../output/publish/previous-output.ts';
import { writeOutputFile } from '../output/publish/write-output.ts';
import type { ComparisonCache } from '../output/releases/comparisons.ts';
import { documentAt } from '../output/releases/documents.ts';
import { Cache, keyOf } from '../pipeline/cache/cache.ts';
import { isWritten } from '../pipeline/differences.ts';
import type { Releases } from '../pipeline/releases.ts';
import type { VitePlugin } from './vite/virtual-modules.ts';

interface Written {
  /** The previous output may have been edited since. */
  checksum: string;
  stylesheets: string;
}

/**
 * Spares Astro the pages that would come out as they are in the previous output. That holds only where tabtour's
 * own components write the whole page, since their HTML depends on nothing but the document and the stylesheets.
 * An MDX page that runs JavaScript is always written again.
 *
 * Astro's experimental incremental build would do the same, but needs a root that outlasts the run, and every
 * page's key before a cold build may write its first.
 */
export class PageReuse {
  readonly previous: PreviousOutput;
  /** For each document's key, the file that it gave. */
  readonly #written: Cache<Written>;
  readonly #stylesheets: string[] = [];
  /** The keys of what many pages have in common. */
  readonly #shared = new WeakMap<object, string>();
  readonly #unchanged = new Map<string, { bytes: Buffer; stylesheets: string }>();
  readonly #rendered = new Map<string, string>();

  constructor(out: string, contentRoot: string) {
    this.previous = new PreviousOutput(out);
    this.#written = new Cache('output', contentRoot);
  }

  /** Notes the stylesheets, whose names change with their content. */
  readonly plugin: VitePlugin = {
    name: 'tabtour:stylesheets',
    writeBundle: (_, bundle) =>
      void this.#stylesheets.push(...Object.keys(bundle).filter((name) => name.endsWith('.css'))),
  };

  /** Looks for the pages whose document has not changed, and whose file is still as it was written. */
  async findUnchanged(releases: Releases, comparisons: ComparisonCache): Promise<void> {
    for (const [file, target] of this.#written.isEmpty ? [] : releases.routes) {
      // This runs while Vite bundles, and must not hold it up.
      await setImmediate();
      if (!(await isWritten(target.release.content, target.route))) continue;
      const document = await documentAt(releases, target, comparisons);
      if (document.kind === 'page' && 'mdx' in document.body) continue;
      const written = this.#written.get(this.#keyOf(document));
      const bytes = written && this.previous.read(file);
      if (bytes && hash('sha1', bytes) === written.checksum)
        this.#unchanged.set(file, { bytes, stylesheets: written.stylesheets });
    }
  }

  /** Whether Astro can skip a page. That is known once Vite has named the stylesheets. */
  isReused(file: string): boolean {
    return this.#unchanged.get(file)?.stylesheets === this.#stylesheets.join();
  }

  noteRendered(file: string, document: Document): void {
    this.#rendered.set(file, this.#keyOf(document));
  }

  /** Adds the reused pages to the new output, and remembers the others for the next build. */
  finish(folder: string): void {
    for (const [file, { bytes }] of this.#unchanged)
      if (this.isReused(file)) writeOutputFile(folder, file, bytes, this.previous);
    const stylesheets = this.#stylesheets.join();
    for (const [file, key] of this.#rendered)
      this.#written.set(key, { checksum: hash('sha1', readFileSync(join(folder, file))), stylesheets });
    this.#written.save();
  }

  #keyOf(document: Document): string {
    if (document.kind !== 'page') return keyOf(document);
    const { tour, text, ...view } = document.view;
    const shared = [tour && this.#sharedKey(tour.items, tour), this.#sharedKey(text, text)];
    // The script is left out, since the cache's own fingerprint covers it.
    const body = 'html' in document.body && hash('sha1', document.body.html);
    return keyOf(view, body, document.style, shared);
  }

  #sharedKey(identity: object, value: unknown): string {
    const key = this.#shared.get(identity) ?? keyOf(value);
    this.#shared.set(identity, key);
    return key;
  }
}

import { hash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Family } from '../options/families.ts';
import type { RenderedPage } from '../plugins/page/facts.ts';
import { cacheFolder } from './cache-folder.ts';
import { fingerprint } from './fingerprint.ts';
import type { Job } from './render-pool.ts';

/**
 * Rendered pages, by a hash of all that rendering reads: the text after Liquid, and the families. A content
 * folder has one file: a checksum on the first line, then JSON. It is replaced whole, and so never half written.
 */
export class RenderCache {
  readonly #file: string | undefined;
  readonly #version: string;
  readonly #stored: Map<string, RenderedPage>;
  readonly #used = new Map<string, RenderedPage>();
  #hasNew = false;

  /** Without a content folder, the cache lasts only as long as the process. */
  constructor(root?: string) {
    this.#file = root && join(cacheFolder(), 'pages', `${hash('sha256', root).slice(0, 32)}.cache`);
    this.#version = root ? fingerprint() : '';
    this.#stored = this.#read();
  }

  keyOf({ text, mdx }: Job, families: readonly Family[]): string {
    return hash('sha256', `${mdx}${JSON.stringify(families)}${text}`, 'base64');
  }

  get(key: string): RenderedPage | undefined {
    const page = this.#used.get(key) ?? this.#stored.get(key);
    if (page) this.#used.set(key, page);
    return page;
  }

  set(key: string, page: RenderedPage): void {
    // A page may have been too slow only because the machine was busy.
    if (page.problems.some(({ code }) => code === 'too-slow')) return;
    this.#used.set(key, page);
    this.#hasNew = true;
  }

  /** Keeps the pages that this run used, and drops the rest. */
  save(): void {
    if (!this.#file || !this.#hasNew) return;
    const json = Buffer.from(JSON.stringify([...this.#used]));
    const draft = `${this.#file}.${process.pid}`;
    try {
      mkdirSync(dirname(this.#file), { recursive: true });
      writeFileSync(draft, Buffer.concat([Buffer.from(`${this.#checksum(json)}\n`), json]));
      renameSync(draft, this.#file);
    } catch (thrown) {
      // A cache that cannot be written costs only time.
      if ((thrown as NodeJS.ErrnoException).code === 'ENOSPC') rmSync(draft, { force: true });
    }
  }

  #read(): Map<string, RenderedPage> {
    try {
      const bytes = this.#file ? readFileSync(this.#file) : Buffer.of();
      const cut = bytes.indexOf('\n');
      const json = bytes.subarray(cut + 1);
      if (bytes.toString('utf8', 0, cut) !== this.#checksum(json)) return new Map();
      return new Map(JSON.parse(json.toString()) as [string, RenderedPage][]);
    } catch {
      return new Map();
    }
  }

  #checksum(json: Buffer): string {
    return `${this.#version} ${hash('sha1', json)}`;
  }
}

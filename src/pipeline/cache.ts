import { hash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { cacheFolder } from './cache-folder.ts';
import { fingerprint } from './fingerprint.ts';

/** The key for a result: a hash of all that went into it. */
export function keyOf(...inputs: unknown[]): string {
  return hash('sha256', JSON.stringify(inputs), 'base64');
}

/**
 * Results of one kind for one content folder, in one file: a line with tabtour's fingerprint and a checksum,
 * then the results in V8's format, which saves 0.2 s over JSON on the benchmark's 385 pages. The file is replaced whole, and so is never half written.
 */
export class Cache<Value> {
  readonly #file: string | undefined;
  readonly #stored: Map<string, Value>;
  readonly #used = new Map<string, Value>();
  readonly #latest = new Map<string, string>();
  #hasNew = false;

  /** Without a content folder, the cache lasts only as long as the process. */
  constructor(kind?: string, root?: string) {
    this.#file = kind && root && join(cacheFolder(), kind, `${hash('sha256', root).slice(0, 32)}.cache`);
    this.#stored = (this.#file && read<Value>(this.#file)) || new Map<string, Value>();
  }

  get isEmpty(): boolean {
    return this.#stored.size === 0;
  }

  get(key: string): Value | undefined {
    const value = this.#used.get(key) ?? this.#stored.get(key);
    if (value) this.#used.set(key, value);
    return value;
  }

  /** A result replaces the last one of its `subject`, so that the dev server does not keep every version of a page. */
  set(key: string, value: Value, subject = key): void {
    this.#used.delete(this.#latest.get(subject) ?? key);
    this.#latest.set(subject, key);
    this.#used.set(key, value);
    this.#hasNew = true;
  }

  /** Keeps the results that this run used, and drops the rest. */
  save(): void {
    if (!this.#file || !this.#hasNew) return;
    const body = serialize(this.#used);
    const draft = `${this.#file}.${process.pid}`;
    try {
      mkdirSync(dirname(this.#file), { recursive: true });
      writeFileSync(draft, Buffer.concat([Buffer.from(`${headingFor(body)}\n`), body]));
      renameSync(draft, this.#file);
    } catch (thrown) {
      // A cache that cannot be written costs only time.
      if ((thrown as NodeJS.ErrnoException).code === 'ENOSPC') rmSync(draft, { force: true });
    }
  }
}

function read<Value>(file: string): Map<string, Value> | undefined {
  try {
    const bytes = readFileSync(file);
    const cut = bytes.indexOf('\n');
    const body = bytes.subarray(cut + 1);
    const isSound = bytes.toString('utf8', 0, cut) === headingFor(body);
    return isSound ? (deserialize(body) as Map<string, Value>) : undefined;
  } catch {
    return undefined;
  }
}

let version: string | undefined;

function headingFor(body: Buffer): string {
  return `${(version ??= fingerprint())} ${hash('sha1', body)}`;
}

import { hash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { crc32 } from 'node:zlib';
import { cacheFolder } from './cache-folder.ts';
import { fingerprint } from './fingerprint.ts';

/** The key for a result: a hash of all that went into it. */
export function keyOf(...inputs: unknown[]): string {
  return hash('sha256', JSON.stringify(inputs), 'base64');
}

/**
 * Results of one kind for one content folder, in one file: a line with tabtour's fingerprint and a checksum,
 * a line with each result's key and size, then the results. The file is replaced whole, and so is never half written.
 *
 * Each result is in V8's format, which is quicker to read than JSON, and is decoded only when it is asked for.
 */
export class Cache<Value> {
  readonly #file: string | undefined;
  readonly #sharedKey: string;
  readonly #stored: Map<string, Buffer>;
  readonly #used = new Map<string, Value>();
  readonly #latest = new Map<string, string>();
  #hasNew = false;

  /**
   * Without a content folder, the cache lasts only as long as the process. `sharedKey` stands for what every result
   * depends on besides tabtour; with another, the cache starts empty.
   */
  constructor(kind?: string, root?: string, sharedKey = '') {
    this.#sharedKey = sharedKey;
    this.#file = kind && root && join(cacheFolder(), kind, `${hash('sha256', root).slice(0, 32)}.cache`);
    this.#stored = (this.#file && read(this.#file, sharedKey)) || new Map<string, Buffer>();
  }

  get isEmpty(): boolean {
    return this.#stored.size === 0;
  }

  get(key: string): Value | undefined {
    const bytes = this.#stored.get(key);
    if (bytes && !this.#used.has(key)) this.#used.set(key, deserialize(bytes) as Value);
    return this.#used.get(key);
  }

  /** A result replaces the last one of its `subject`, so that the dev server does not keep every version of a page. */
  set(key: string, value: Value, subject = key): void {
    this.#used.delete(this.#latest.get(subject) ?? key);
    this.#latest.set(subject, key);
    this.#stored.delete(key);
    this.#used.set(key, value);
    this.#hasNew = true;
  }

  /** Keeps the results that this run used, and drops the rest. */
  save(): void {
    if (!this.#file || !this.#hasNew) return;
    const results = [...this.#used].map(([key, value]) => this.#stored.get(key) ?? serialize(value));
    const sizes = [...this.#used.keys()].map((key, index) => [key, results[index]?.length]);
    const body = Buffer.concat([Buffer.from(`${JSON.stringify(sizes)}\n`), ...results]);
    const draft = `${this.#file}.${process.pid}`;
    try {
      mkdirSync(dirname(this.#file), { recursive: true });
      writeFileSync(draft, `${headingFor(body, this.#sharedKey)}\n`);
      writeFileSync(draft, body, { flag: 'a' });
      renameSync(draft, this.#file);
    } catch {
      // A cache that cannot be written costs only time.
      if (existsSync(draft)) rmSync(draft);
    }
  }
}

function read(file: string, sharedKey: string): Map<string, Buffer> | undefined {
  try {
    const [heading, body] = splitLine(readFileSync(file));
    if (heading !== headingFor(body, sharedKey)) return undefined;
    const [sizes, results] = splitLine(body);
    const stored = new Map<string, Buffer>();
    let offset = 0;
    for (const [key, size] of JSON.parse(sizes) as [string, number][]) {
      stored.set(key, results.subarray(offset, offset + size));
      offset += size;
    }
    return stored;
  } catch {
    return undefined;
  }
}

function splitLine(bytes: Buffer): [line: string, rest: Buffer] {
  const end = bytes.indexOf('\n');
  return [bytes.toString('utf8', 0, end), bytes.subarray(end + 1)];
}

let version: string | undefined;

function headingFor(body: Buffer, sharedKey: string): string {
  return `${(version ??= fingerprint())}${sharedKey} ${crc32(body)}`;
}

import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { z } from 'zod';

/** JSON values on disk, found by what they were made from. */
export interface Store<T> {
  get(key: unknown): Promise<T | undefined>;
  set(key: unknown, value: T): Promise<void>;
}

/** A damaged entry is a miss, and a folder that cannot be written only costs time. No folder, no entries. */
export function createStore<T>(folder: string | undefined, schema: z.ZodType<T>): Store<T> {
  if (folder === undefined) return { get: () => Promise.resolve(undefined), set: () => Promise.resolve() };
  const fileOf = (key: unknown): string => join(folder, `${digest(key)}.json`);
  return {
    async get(key) {
      try {
        return schema.parse(JSON.parse(await readFile(fileOf(key), 'utf8')));
      } catch {
        return undefined;
      }
    },
    async set(key, value) {
      // Renamed into place, so that a run beside this one never reads half an entry.
      const draft = join(folder, `${randomUUID()}.tmp`);
      try {
        await mkdir(folder, { recursive: true });
        await writeFile(draft, JSON.stringify(value));
        await rename(draft, fileOf(key));
      } catch {
        return;
      }
    },
  };
}

export function digest(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex');
}

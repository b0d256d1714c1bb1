import { pack, unpack, type Packed } from '../source/as-typed.ts';
import type { TextFile } from '../source/decode.ts';
import { readFrontMatter, type FrontMatter } from '../source/front-matter.ts';
import { keyOf, type Cache } from './cache.ts';

export type StoredFrontMatter = Pick<FrontMatter, 'keys' | 'bodyOffset'> & { data: Packed };

/** Parses only the front matter of pages whose text is new to `cache`. docs/performance.md gives the gain. */
export function cachedFrontMatter(cache: Cache<StoredFrontMatter>): typeof readFrontMatter {
  return (source: TextFile): FrontMatter => {
    const key = keyOf(source.text);
    const stored = cache.get(key);
    if (stored)
      return { ...stored, present: true, data: unpack(stored.data) as FrontMatter['data'], diagnostics: [] };

    const parsed = readFrontMatter(source);
    const { present, data, keys, bodyOffset, diagnostics } = parsed;
    // A diagnostic names its file, and a tag such as `!!set` may give a value that cannot be stored.
    const isPlain = diagnostics.length === 0 && !source.text.slice(0, bodyOffset).includes('!');
    if (present && isPlain) cache.set(key, { data: pack(data), keys, bodyOffset });
    return parsed;
  };
}

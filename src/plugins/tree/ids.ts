import type { Data, Root } from 'mdast';
import type { VFile } from 'vfile';
import { walk } from './walk.ts';

declare module 'vfile' {
  interface DataMap {
    ids: Ids;
  }
}

/** Hands out ids that are unique in a page. */
export class Ids {
  readonly #taken = new Set<string>();
  readonly #repeats = new Map<string, number>();

  /** Starts with the ids that the author wrote. */
  constructor(tree: Root) {
    walk(tree, (node) => {
      const data: Data | undefined = node.data;
      const own = data?.hProperties?.id;
      if (typeof own === 'string') this.#taken.add(own);
    });
  }

  has(id: string): boolean {
    return this.#taken.has(id);
  }

  /** The id itself the first time, then with -1, -2 and so on. An empty one always gets a number. */
  claim(wanted: string, separator = '-'): string {
    let repeats = this.#repeats.get(wanted) ?? 0;
    let id = wanted;
    while (!id || this.#taken.has(id)) id = `${wanted}${separator}${++repeats}`;
    this.#repeats.set(wanted, repeats);
    this.#taken.add(id);
    return id;
  }
}

/** The one set of ids that all of a page's plugins share. */
export function idsOf(tree: Root, file: VFile): Ids {
  return (file.data.ids ??= new Ids(tree));
}

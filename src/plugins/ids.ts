import type { Data, Root } from 'mdast';
import { walk } from './walk.ts';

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

  /** The id itself the first time, then with -1, -2 and so on. */
  claim(wanted: string): string {
    let repeats = this.#repeats.get(wanted) ?? 0;
    let id = wanted;
    while (this.#taken.has(id)) id = `${wanted}-${++repeats}`;
    this.#repeats.set(wanted, repeats);
    this.#taken.add(id);
    return id;
  }
}

import { posix } from 'node:path';
import type { FileKind } from '../files.ts';
import type { Repository } from './repository.ts';

/** A file or folder of a commit. Equal content has one id, in whichever commit it is. */
export interface GitEntry {
  id: string;
  kind: FileKind | 'submodule';
  size: number;
}

export type Tree = Map<string, GitEntry>;

const kinds: Record<string, GitEntry['kind']> = {
  '040000': 'folder',
  '120000': 'link',
  '160000': 'submodule',
};
const listedEntry = /^(?<mode>\d+) \w+ (?<id>\w+) +(?<size>\S+)\t(?<path>.*)$/s;

/** A repository's folders and files, by id. Releases share most of theirs, and each is fetched once. */
export class GitObjects {
  readonly repository: Repository;
  readonly #trees = new Map<string, Tree>();
  readonly #blobs = new Map<string, Buffer>();

  constructor(repository: Repository) {
    this.repository = repository;
  }

  /** `withAllBelow` fetches every folder below it too, in the same run of git. */
  tree(id: string, withAllBelow = false): Tree {
    return this.#trees.get(id) ?? this.#fetchTrees(id, withAllBelow);
  }

  /** `likelyNext` are fetched in the same run of git. */
  blob(id: string, likelyNext: string[] = []): Buffer {
    if (!this.#blobs.has(id)) this.#fetchBlobs([id, ...likelyNext]);
    const blob = this.#blobs.get(id);
    if (!blob) throw new Error('this clone lacks its content; clone again without --filter');
    return blob;
  }

  #fetchTrees(id: string, withAllBelow: boolean): Tree {
    const listing = this.repository.run(['ls-tree', '-l', '-z', ...(withAllBelow ? ['-r', '-t'] : []), id]);
    const top: Tree = new Map();
    const byPath = new Map([['.', top]]);
    this.#trees.set(id, top);
    for (const line of listing.toString().split('\0').filter(Boolean)) {
      const { mode = '', id: entryId = '', size, path = '' } = listedEntry.exec(line)?.groups ?? {};
      const entry = { id: entryId, kind: kinds[mode] ?? 'file', size: Number(size) || 0 };
      byPath.get(posix.dirname(path))?.set(posix.basename(path), entry);
      if (entry.kind !== 'folder' || !withAllBelow) continue;
      const tree: Tree = new Map();
      byPath.set(path, tree);
      this.#trees.set(entryId, tree);
    }
    return top;
  }

  /** git answers each id with a line that ends in the size, then the bytes and a line break. */
  #fetchBlobs(ids: string[]): void {
    const missing = new Set(ids.filter((id) => !this.#blobs.has(id)));
    const answers = this.repository.run(['cat-file', '--batch'], [...missing, ''].join('\n'));
    for (let at = 0; at < answers.length;) {
      const start = answers.indexOf('\n', at) + 1;
      const [id = '', , size] = answers.toString('latin1', at, start - 1).split(' ');
      const end = start + Number(size);
      if (size !== undefined) this.#blobs.set(id, answers.subarray(start, end));
      at = size === undefined ? start : end + 1;
    }
  }
}

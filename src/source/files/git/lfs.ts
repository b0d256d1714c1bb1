import { join } from 'node:path';
import { disk } from '../disk.ts';
import { isFile } from '../files.ts';
import type { Repository } from './repository.ts';

const pointer = /^version https:\/\/git-lfs\.\S+\noid sha256:([\da-f]{64})\n/;

/** Git LFS commits a short pointer in place of a file. This gives the id in it, if the bytes are one. */
export function lfsIdIn(bytes: Buffer): string | undefined {
  return pointer.exec(bytes.toString('latin1', 0, 200))?.[1];
}

/** The file that a pointer stands for, if this clone has fetched it. Any other bytes stay as they are. */
export function withLfsContent(bytes: Buffer, repository: Repository): Buffer {
  const id = lfsIdIn(bytes);
  const file = id && join(repository.gitFolder, 'lfs', 'objects', id.slice(0, 2), id.slice(2, 4), id);
  return file && isFile(disk, file) ? disk.read(file) : bytes;
}

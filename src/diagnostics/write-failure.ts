import { constants } from 'node:os';
import { messageOf, UsageError } from './failures.ts';

const reasons = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'a file is larger than the system allows',
  EROFS: 'the disk is read-only',
  EIO: 'the disk reported an input/output error',
};

/** The one line that tells of a failed write. `target` is what was being written to. */
export function writeFailure(target: string, thrown: unknown): UsageError {
  return new UsageError(`could not write to ${target}: ${diskFailureIn(thrown) ?? messageOf(thrown)}`);
}

/** Why a write failed, if the disk's state is why. Astro and Vite wrap such an error in others. */
export function diskFailureIn(thrown: unknown): string | undefined {
  if (!(thrown instanceof Error)) return undefined;
  const { code, errors = [] } = thrown as { code?: unknown; errors?: unknown[] };
  for (const [name, reason] of Object.entries(reasons)) {
    // Rolldown gives only the error's number, and a child process only what it printed.
    const spellings = [`(os error ${constants.errno[name as keyof typeof reasons]})`, `${name}: `];
    if (code === name || spellings.some((text) => thrown.message.includes(text)))
      return `${reason} (${name})`;
  }
  return [thrown.cause, ...errors].map(diskFailureIn).find(Boolean);
}

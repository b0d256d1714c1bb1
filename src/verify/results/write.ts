import { rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, UsageError } from '../../diagnostics/failures.ts';
import { formatResults, resultsFileName, type Results } from '../../examples/format.ts';
import { removeLeftovers } from '../process/scratch.ts';

/** A draft is named by the id of its process, or by a UUID as earlier releases had it. */
const drafts = /^\.tabtour\.results\.json\.(?:(\d+)|[\da-f-]{36})$/;

/** Removes the drafts that runs have left which were killed as they wrote. */
export function removeDrafts(root: string): void {
  removeLeftovers(root, drafts);
}

/** Replaces the file in one step, so that a failure leaves the old one and a reader never sees half. */
export async function writeResults(root: string, results: Results): Promise<void> {
  const file = join(root, resultsFileName);
  const draft = join(root, `.${resultsFileName}.${process.pid}`);
  try {
    await writeFile(draft, formatResults(results), { flush: true });
    await renameWithRetries(draft, file);
  } catch (thrown) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw new UsageError(`could not write ${file}: ${messageOf(thrown)}`);
  }
}

/** Windows refuses to replace a file while another process, such as a dev server, is reading it. */
async function renameWithRetries(from: string, to: string, triesLeft = 10): Promise<void> {
  try {
    await rename(from, to);
  } catch (thrown) {
    const { code = '' } = thrown as NodeJS.ErrnoException;
    if (triesLeft === 0 || !['EPERM', 'EBUSY', 'EACCES'].includes(code)) throw thrown;
    await sleep(100);
    await renameWithRetries(from, to, triesLeft - 1);
  }
}

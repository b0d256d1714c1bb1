import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { inject } from 'vitest';

/**
 * Gives the result of `make(folder)`, which only the first test file to ask runs. Workers are processes of their
 * own, so that folder is the lock: only one of them can make it.
 */
export async function oncePerRun(name, make) {
  const folder = join(inject('scratch'), name);
  const record = join(folder, 'outcome.json');
  if (claim(folder)) {
    const outcome = await make(folder).then(
      (result) => ({ result }),
      (error) => ({ failure: error.message }),
    );
    writeFileSync(`${record}.part`, JSON.stringify(outcome));
    renameSync(`${record}.part`, record);
  }
  while (!existsSync(record)) await setTimeout(50);
  const { result, failure } = JSON.parse(readFileSync(record, 'utf8'));
  if (failure) throw new Error(failure);
  return result;
}

function claim(folder) {
  try {
    mkdirSync(folder);
    return true;
  } catch (error) {
    if (error.code === 'EEXIST') return false;
    throw error;
  }
}

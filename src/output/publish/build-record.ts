import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildRecordName } from '../../source/files/scan.ts';

/** What a build notes in its output. */
interface BuildRecord {
  base: string;
  files: string[];
}

export function writeBuildRecord(folder: string, record: BuildRecord): void {
  writeFileSync(join(folder, buildRecordName), JSON.stringify(record));
}

/** Gives nothing for a folder that no build wrote, or whose record is damaged. */
export function readBuildRecord(folder: string): BuildRecord | undefined {
  try {
    const { base, files } = JSON.parse(readFileSync(join(folder, buildRecordName), 'utf8')) as BuildRecord;
    const isSound = Array.isArray(files) && [base, ...files].every((text) => typeof text === 'string');
    return isSound ? { base, files } : undefined;
  } catch {
    return undefined;
  }
}

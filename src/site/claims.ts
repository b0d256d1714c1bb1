import { posix } from 'node:path';
import { error, type Diagnostic, type Finding } from '../diagnostics/diagnostic.ts';
import { fileOfAddress } from '../source/address.ts';
import { placeOfKey, type SourcePage } from '../source/page.ts';

interface Claims {
  clashes: Diagnostic[];
  claim: (address: string, page: SourcePage, key: 'permalink' | 'redirect_from') => boolean;
  isFree: (address: string) => boolean;
}

/** Gives each output file to the first page that asks for it. */
export function createClaims(): Claims {
  const files = new Map<string, SourcePage>();
  const folders = new Map<string, SourcePage>();
  const clashes: Diagnostic[] = [];
  const above = (file: string): string[] =>
    file.includes('/') ? [posix.dirname(file), ...above(posix.dirname(file))] : [];
  // `/a.html` and `/a.html/` clash too: one name cannot be a file and a folder.
  const holderOf = (file: string): SourcePage | undefined =>
    files.get(file) ??
    folders.get(file) ??
    above(file)
      .map((folder) => files.get(folder))
      .find(Boolean);

  return {
    clashes,
    isFree: (address) => !holderOf(fileOfAddress(address)),
    claim(address, page, key) {
      const file = fileOfAddress(address);
      const holder = holderOf(file);
      if (!holder) {
        files.set(file, page);
        for (const folder of above(file)) folders.set(folder, page);
      } else if (holder !== page) {
        const describe = key === 'permalink' ? pageClash : redirectClash;
        clashes.push({ ...placeOfKey(page, key), ...describe(address, holder) });
      }
      return !holder;
    },
  };
}

function pageClash(address: string, holder: SourcePage): Finding {
  const message = `this page's address, ${address}, is also that of ${holder.path}`;
  return error('page-clash', message, 'Rename one, or give it a permalink.');
}

function redirectClash(address: string, holder: SourcePage): Finding {
  const message = `the redirect from ${address} is at an address that ${holder.path} has taken`;
  return error('redirect-clash', message, 'Remove it from one of the two.');
}

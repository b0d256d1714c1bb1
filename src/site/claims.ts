import { posix } from 'node:path';
import { error, warning, type Diagnostic, type UnplacedDiagnostic } from '../diagnostics/diagnostic.ts';
import { fileOfAddress } from '../source/address.ts';
import { placeOfKey, type SourcePage } from '../source/pages/page.ts';

type Key = 'permalink' | 'redirect_from';

interface Claims {
  clashes: Diagnostic[];
  /** Addresses that are one file on a disk that ignores case. */
  caseClashes: Diagnostic[];
  claim: (address: string, page: SourcePage, key: Key, file?: string) => boolean;
  /** The pages that get their addresses. Where clashes are tolerated, a folder's index page goes first. */
  claimPages: (pages: SourcePage[], toleratesClashes?: boolean) => SourcePage[];
  isFree: (address: string) => boolean;
}

/** Gives each output file to the first page that asks for it. */
export function createClaims(): Claims {
  const files = new Map<string, SourcePage>();
  const folders = new Map<string, SourcePage>();
  const lowerCased = new Map<string, { address: string; page: SourcePage }>();
  const clashes: Diagnostic[] = [];
  const caseClashes: Diagnostic[] = [];
  const above = (file: string): string[] =>
    file.includes('/') ? [posix.dirname(file), ...above(posix.dirname(file))] : [];
  // `/a.html` and `/a.html/` clash too: one name cannot be a file and a folder.
  const holderOf = (file: string): SourcePage | undefined =>
    files.get(file) ??
    folders.get(file) ??
    above(file)
      .map((folder) => files.get(folder))
      .find(Boolean);

  const claim: Claims['claim'] = (address, page, key, file = fileOfAddress(address)) => {
    const holder = holderOf(file);
    if (holder) {
      const describe = key === 'permalink' ? pageClash : redirectClash;
      if (holder !== page) clashes.push({ ...placeOfKey(page, key), ...describe(address, holder) });
      return false;
    }
    files.set(file, page);
    for (const folder of above(file)) folders.set(folder, page);
    const twin = lowerCased.get(file.toLowerCase());
    if (twin) caseClashes.push({ ...placeOfKey(page, key), ...caseClash(address, twin.address, twin.page) });
    else lowerCased.set(file.toLowerCase(), { address, page });
    return true;
  };

  const claimPages: Claims['claimPages'] = (pages, toleratesClashes) => {
    if (!toleratesClashes) return pages.filter((page) => claim(page.address, page, 'permalink'));
    const placed = new Set<SourcePage>();
    for (const page of pages.toSorted((a, b) => Number(b.isIndex) - Number(a.isIndex))) {
      const holder = holderOf(fileOfAddress(page.address));
      if (holder) clashes.push({ ...placeOfKey(page, 'slug'), ...toleratedClash(page.address, holder) });
      else if (claim(page.address, page, 'permalink')) placed.add(page);
    }
    return pages.filter((page) => placed.has(page));
  };

  return { clashes, caseClashes, claim, claimPages, isFree: (address) => !holderOf(fileOfAddress(address)) };
}

function toleratedClash(address: string, holder: SourcePage): UnplacedDiagnostic {
  const message = `this page is left out, since its address, ${address}, is also that of ${holder.path}`;
  return warning('page-clash', message, 'Rename one of the two.');
}

function pageClash(address: string, holder: SourcePage): UnplacedDiagnostic {
  const message = `this page's address, ${address}, is also that of ${holder.path}`;
  return error('page-clash', message, 'Rename one, or give it a permalink.');
}

function redirectClash(address: string, holder: SourcePage): UnplacedDiagnostic {
  const message = `the redirect from ${address} is at an address that ${holder.path} has taken`;
  return error('redirect-clash', message, 'Remove it from one of the two.');
}

function caseClash(address: string, other: string, holder: SourcePage): UnplacedDiagnostic {
  const message = `the address ${address} differs only in case from ${other}, which ${holder.path} has`;
  return warning('case-clash', message, 'Change one. On Windows and macOS, one file overwrites the other.');
}

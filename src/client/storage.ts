import { root } from './dom.ts';

/** Two sites on one host share its storage, so each key starts with the site's base. */
const prefix = `tabtour:${root.dataset.tabtourBase ?? '/'}:`;
/** What this page has read or written. It also stands in for storage that is blocked. */
const known = new Map<string, string | null | undefined>();

/** What holds for one visit is kept by the browser's tab, and ends with it. */
function storageFor(key: string): Storage {
  return key.startsWith('visit:') ? sessionStorage : localStorage;
}

export function read(key: string): string | null | undefined {
  try {
    return storageFor(key).getItem(prefix + key);
  } catch {
    return known.get(key);
  }
}

export function load(key: string): string | null | undefined {
  if (!known.has(key)) known.set(key, read(key));
  return known.get(key);
}

export function save(key: string, value: string): void {
  known.set(key, value);
  try {
    storageFor(key).setItem(prefix + key, value);
  } catch {
    // The choice then lasts as long as the page.
  }
}

const listeners: ((key: string) => void)[] = [];

/** Tells of each value that another window has changed, or that changed while this page was in the Back cache. */
export function onSavedElsewhere(listener: (key: string) => void): void {
  listeners.push(listener);
}

function catchUp(): void {
  for (const [key, before] of known) {
    known.set(key, read(key));
    if (known.get(key) !== before) for (const listener of listeners) listener(key);
  }
}

addEventListener('storage', catchUp);
addEventListener('pageshow', (event) => event.persisted && catchUp());

import type { Element } from 'hast';
import { fromDom } from 'hast-util-from-dom';
import type { Manifest, ManifestPage, ReleaseIndex } from '../../diff/manifest.ts';
import { readVersion, type PageVersion } from '../../diff/pages.ts';

export const tools = document.querySelector('.tt-release-tools') as HTMLElement;
export const status = tools.querySelector('[role=status]') as HTMLElement;

const loaded = new Map<string, Promise<string>>();

/** Each address is fetched once, unless that fails. */
function textAt(address: string): Promise<string> {
  const text = loaded.get(address) ?? fetchText(address);
  loaded.set(address, text);
  text.catch(() => loaded.delete(address));
  return text;
}

async function fetchText(address: string): Promise<string> {
  // The site may have been published again since the browser last saw it.
  const response = await fetch(address, { cache: 'no-cache' });
  if (!response.ok) throw new Error(`${address} answered ${response.status}`);
  return response.text();
}

export async function loadIndex(): Promise<ReleaseIndex> {
  return JSON.parse(await textAt(tools.dataset.index ?? '')) as ReleaseIndex;
}

export async function loadManifest({ manifest }: ReleaseIndex['releases'][number]): Promise<Manifest> {
  return JSON.parse(await textAt(manifest)) as Manifest;
}

/** A page as it is published. A parsed document runs no scripts and loads no images. */
export async function loadVersion(page: ManifestPage, { targets }: Manifest): Promise<PageVersion> {
  const parsed = new DOMParser().parseFromString(await textAt(page.href), 'text/html');
  const content = parsed.querySelector('[data-page-content]');
  if (!content) throw new Error(`${page.href} is no page of this site`);
  return readVersion(page, targets, (fromDom(content) as Element).children);
}

/** Keeps what is being compared in the address, so that it can be shared. */
export function setAddress(values: Record<string, string | undefined>): void {
  const url = new URL(location.href);
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) url.searchParams.delete(name);
    else url.searchParams.set(name, value);
  }
  history.replaceState(history.state, '', url);
}

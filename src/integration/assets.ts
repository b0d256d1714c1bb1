import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { codeFolder } from '../package-files.ts';
import type { Content } from '../pipeline/content.ts';
import { assetFolder, iconAddress } from '../site/create-view.ts';
import { filesLinkedBySite } from '../site/site-links.ts';
import { browserScript } from './scripts.ts';
import { securityPolicy } from './security-policy.ts';

export type Asset = () => Promise<Uint8Array | string>;

/** tabtour's own files, and the static files that the pages rendered so far use, by their paths in the output. */
export function assetsOf({ site, results, resolveLink }: Content): Map<string, Asset> {
  const { logo, search } = site.project.options;
  const assets = new Map<string, Asset>();
  for (const file of site.project.files.values()) {
    const path = file.address.slice(1);
    if (site.project.layout.copies(file) === 'always' && !site.routes.has(path))
      assets.set(path, () => readFile(file.file));
  }
  for (const [page, { rendered }] of results) {
    for (const { url } of rendered.links) {
      const { file } = resolveLink(url, page);
      if (file) assets.set(file.address.slice(1), () => readFile(file.file));
    }
  }
  for (const file of filesLinkedBySite(site)) assets.set(file.address.slice(1), () => readFile(file.file));
  assets.set(iconAddress(logo).slice(1), () => readFile(logo ?? join(codeFolder, 'styles/favicon.svg')));
  if (search) assets.set(`${assetFolder}/search.js`, () => browserScript('search'));
  assets.set(`${assetFolder}/csp.txt`, async () => `${await securityPolicy(site.project.options)}\n`);
  return assets;
}

import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { codeFolder } from '../package-files.ts';
import type { Content } from '../pipeline/content.ts';
import { filesUsed } from '../pipeline/files-used.ts';
import { assetFolder, iconAddress } from '../site/create-view.ts';
import { browserScript } from './scripts.ts';
import { securityPolicy } from './security-policy.ts';

export type Asset = () => Promise<Uint8Array | string> | Uint8Array | string;

/** tabtour's own files, and the static files that the pages rendered so far use, by their paths in the output. */
export function assetsOf(content: Content): Map<string, Asset> {
  const { site } = content;
  const { files } = site.project;
  const { logo, search } = site.project.options;
  const assets = new Map<string, Asset>();
  for (const file of site.project.staticFiles.values()) {
    const path = file.address.slice(1);
    if (site.project.layout.copies(file) === 'always' && !site.routes.has(path))
      assets.set(path, () => files.read(file.file));
  }
  for (const file of filesUsed(content)) assets.set(file.address.slice(1), () => files.read(file.file));
  assets.set(iconAddress(logo).slice(1), () => readFile(logo ?? join(codeFolder, 'styles/favicon.svg')));
  if (search) assets.set(`${assetFolder}/search.js`, () => browserScript('search'));
  assets.set(`${assetFolder}/csp.txt`, async () => `${await securityPolicy(site.project.options)}\n`);
  return assets;
}

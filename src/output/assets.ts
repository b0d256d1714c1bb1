import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { notFoundScript } from '../components/other-pages/not-found-script.ts';
import { codeFolder } from '../package-files.ts';
import type { Content } from '../pipeline/content.ts';
import { filesUsed } from '../pipeline/files-used.ts';
import { assetFolder, brandingOf, defaultIconAddress, previewFileOf } from '../site/view/branding.ts';
import { notFoundScriptAddress } from '../site/view/languages.ts';
import { formulaAssets } from './formula-assets.ts';
import { browserScript } from './scripts.ts';
import { securityPolicy } from './security-policy.ts';

export type Asset = () => Promise<Uint8Array | string> | Uint8Array | string;

/** tabtour's own files, and the static files that the pages rendered so far use, by their paths in the output. */
export function assetsOf(content: Content): Map<string, Asset> {
  const { site } = content;
  const { files } = site.project;
  const { options } = site.project;
  const assets = new Map<string, Asset>();
  for (const file of site.project.staticFiles.values()) {
    const path = file.address.slice(1);
    if (site.project.layout.copies(file) === 'always' && !site.routes.has(path))
      assets.set(path, () => files.read(file.file));
  }
  for (const file of filesUsed(content)) assets.set(file.address.slice(1), () => files.read(file.file));
  const { logo, darkLogo, icon } = brandingOf(site.project);
  if (!icon) assets.set(defaultIconAddress.slice(1), () => readFile(join(codeFolder, 'styles/favicon.svg')));
  for (const image of [logo, darkLogo, icon]) {
    if (image?.file === undefined) continue;
    // The option names a file on the disk, wherever the content is read from.
    assets.set(image.address.slice(1), () => (options.logo ? readFile(image.file) : files.read(image.file)));
  }
  const preview = previewFileOf(site.project);
  if (preview) assets.set(preview.address.slice(1), () => readFile(preview.file));
  if (options.search) assets.set(`${assetFolder}/search.js`, () => browserScript('search'));
  if (site.locales.size > 1) assets.set(notFoundScriptAddress.slice(1), () => notFoundScript);
  const ofFormulas = [...content.results.values()].map(({ rendered }) => rendered.formulaStyles);
  if (ofFormulas.some(Boolean))
    for (const [name, read] of formulaAssets()) assets.set(`${assetFolder}/${name}`, read);
  const formulaStyles = ofFormulas.flatMap((styles) => styles ?? []);
  assets.set(`${assetFolder}/csp.txt`, async () => `${await securityPolicy(options, formulaStyles)}\n`);
  return assets;
}

import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { folderOf } from '../support/folder.js';

/** A small site with the built package installed in it. */
export function installedProject(files) {
  const root = folderOf({ 'tabtour.config.mjs': "export default { content: 'pages' };", ...files });
  mkdirSync(join(root, 'node_modules/.bin'), { recursive: true });
  symlinkSync(inject('built'), join(root, 'node_modules/tabtour'));
  symlinkSync('../tabtour/bin/tabtour.js', join(root, 'node_modules/.bin/tabtour'));
  return root;
}

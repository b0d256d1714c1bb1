import { writeFileSync } from 'node:fs';
import { build } from 'rolldown';
import { noticesFor } from '../../scripts/package/licences.js';

// VS Code loads an extension as CommonJS, and provides the module `vscode` itself.
const { output } = await build({
  input: 'extension.js',
  platform: 'node',
  external: ['vscode'],
  output: { file: 'dist/extension.cjs', format: 'cjs', comments: false },
});
writeFileSync('dist/LICENSES.txt', noticesFor(output.flatMap(({ moduleIds }) => moduleIds)));

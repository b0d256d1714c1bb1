import { join } from 'node:path';
import { build } from 'rolldown';
import { src } from './files.js';

/**
 * One module of src/client with all that it imports, minified. `page` and `tabs` are classic scripts, and the
 * others are loaded with `import()`.
 *
 * @param {string} name
 */
export async function bundleForBrowser(name) {
  const { output } = await build({
    input: join(src, 'client', `${name}.ts`),
    write: false,
    tsconfig: false,
    output: { format: ['page', 'tabs'].includes(name) ? 'iife' : 'es', minify: true, comments: false },
  });
  return output[0].code.trim();
}

import { join } from 'node:path';
import { build } from 'rolldown';
import { src } from './files.js';

/**
 * One module of src/client with all that it imports, minified. `search` is loaded with `import()`, and the others
 * are classic scripts.
 *
 * @param {string} name
 */
export async function bundleForBrowser(name) {
  const { output } = await build({
    input: join(src, 'client', `${name}.ts`),
    write: false,
    tsconfig: false,
    output: { format: name === 'search' ? 'es' : 'iife', minify: true, comments: false },
  });
  return output[0].code.trim();
}

import { bundle as bundleCss } from 'lightningcss';
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix } from 'node:path';
import { build } from 'rolldown';
import { bundleForBrowser } from './browser-script.js';
import { importingJavaScript, manifest, src, write } from './files.js';
import { noticesFor } from './licences.js';

/** The modules that Node is pointed at: by `exports`, by `bin/`, or by `moduleFile`. */
const nodeEntries = ['index', 'plugins/remark', 'cli/main', 'pipeline/render/worker'];
const browserScripts = {
  page: 'client/page.js',
  search: 'client/search.js',
  changes: 'client/changes.js',
  'dev/preview': 'client/dev/preview.js',
  tabs: 'client.js',
};
const javaFiles = readdirSync(src, { recursive: true }).filter((path) => path.endsWith('.java'));
const copied = ['styles/favicon.svg', 'styles/preview.css', ...javaFiles];

/** Writes all that runs: the components as they are, and the code and the styles bundled. */
export async function writeCode(lib) {
  const components = readdirSync(join(src, 'components'), { recursive: true }).filter((name) =>
    /\.astro$|^index\.ts$/.test(name),
  );
  const texts = components.map((name) => readFileSync(join(src, 'components', name), 'utf8'));
  for (const [index, name] of components.entries())
    write(join(lib, 'components', name.replace(/\.ts$/, '.js')), importingJavaScript(texts[index]));
  for (const path of copied) write(join(lib, path), readFileSync(join(src, path)));

  await writeNodeCode(lib, [
    ...nodeEntries,
    ...texts.flatMap((text, index) => modulesImportedBy(components[index], text)),
  ]);
  for (const [name, path] of Object.entries(browserScripts))
    write(join(lib, path), await bundleForBrowser(name));

  const styles = (name, minify) => bundleCss({ filename: join(src, 'styles', name), minify }).code;
  write(join(lib, 'styles/site.css'), styles('site.css', false));
  write(join(lib, 'styles.css'), styles('tabs.css', true));
}

/** The modules that a component needs when it runs. */
function modulesImportedBy(component, text) {
  const folder = posix.dirname(component.replaceAll('\\', '/'));
  const imports = text.replace(/^import type .*/gm, '').matchAll(/['"](\.\.?\/[^'"]+)\.ts['"]/g);
  return [...imports].map(([, path]) => posix.join('components', folder, path));
}

/**
 * The package's `dependencies` stay outside. Every other library is bundled with the code, since Node takes longer
 * to find small modules than to run them.
 */
async function writeNodeCode(lib, entries) {
  const packageOf = (id) => /^(?:@[^/]+\/)?[^/]+/.exec(id)?.[0];
  const { output } = await build({
    input: Object.fromEntries(entries.map((name) => [name, join(src, `${name}.ts`)])),
    platform: 'node',
    external: (id) => isBuiltin(id) || packageOf(id) in manifest.dependencies,
    // src/package-files.ts counts on chunks that lie at the top of the folder.
    output: { dir: lib, chunkFileNames: '[name]-[hash].js', comments: false },
  });
  write(join(lib, 'LICENSES.txt'), noticesFor(output.flatMap(({ moduleIds }) => moduleIds)));
}

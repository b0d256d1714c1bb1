import { existsSync, readFileSync } from 'node:fs';
import { registerHooks, type ResolveFnOutput } from 'node:module';
import { pathToFileURL } from 'node:url';
import { codeFolder } from '../package-files.ts';

const installedFile = /^file:.*\/node_modules\/(?:@[^/]+\/)?[^/]+/;
const relativeScript = /^\.\.?\/[^?#]*\.m?js$/;
const ownCode = `${pathToFileURL(codeFolder).href}/`;

/** tabtour's own code counts, also where it is linked from a checkout. */
function isInstalled(url: string): boolean {
  return installedFile.test(url) || url.startsWith(ownCode);
}

const scopes = new Map<string, string>();

/** The nearest folder that has packages or a `package.json`. A package's name means the same in all below it. */
function scopeOf(folder: string): string {
  if (!scopes.has(folder)) {
    const parent = new URL('..', folder).href;
    const has = (name: string): boolean => existsSync(new URL(name, folder));
    scopes.set(
      folder,
      parent === folder || has('package.json') || has('node_modules') ? folder : scopeOf(parent),
    );
  }
  return scopes.get(folder) as string;
}

/**
 * For each import, Node searches the disk and reads `package.json` files again. Installed packages do not change
 * during a run, so this remembers its answers for them. docs/performance.md gives the gain.
 *
 * `rewrite` may change the source of their ES modules.
 */
export function rememberResolutions(rewrite?: (url: string, source: string) => string): void {
  /** By what is imported, and from which folder. */
  const packages = new Map<string, ResolveFnOutput>();
  /** By a folder's address and a file's extension. */
  const formats = new Map<string, ResolveFnOutput['format']>();

  registerHooks({
    resolve(specifier, context, nextResolve) {
      const { parentURL = '', conditions, importAttributes } = context;
      const isImport = conditions.includes('import') && !importAttributes.type;
      if (!isImport || !isInstalled(parentURL)) return nextResolve(specifier, context);

      if (relativeScript.test(specifier)) {
        const url = new URL(specifier, parentURL).href;
        const kind = url.replace(/[^/]*(?=\.m?js$)/, '');
        if (formats.has(kind)) return { url, format: formats.get(kind), shortCircuit: true };
        const resolved = nextResolve(specifier, context);
        // Otherwise it is a link, and its neighbours may be too.
        if (resolved.url === url) formats.set(kind, resolved.format);
        return resolved;
      }

      const folder = specifier.startsWith('node:') ? '' : new URL('.', parentURL).href;
      const key = `${specifier} ${folder && !specifier.startsWith('.') ? scopeOf(folder) : folder}`;
      if (!packages.has(key)) packages.set(key, nextResolve(specifier, context));
      return { ...(packages.get(key) as ResolveFnOutput), shortCircuit: true };
    },
    // Node would read each file as bytes, in four calls to the system, and then decode it.
    load(url, context, nextLoad) {
      if (context.format !== 'module' || !isInstalled(url)) return nextLoad(url, context);
      const source = readFileSync(new URL(url), 'utf8');
      return { format: 'module', source: rewrite?.(url, source) ?? source, shortCircuit: true };
    },
  });
}

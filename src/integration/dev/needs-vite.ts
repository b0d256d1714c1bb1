import { parse } from 'es-module-lexer';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

// The patterns here describe the files in astro 7.5.1's dist/, and in those of the @astrojs packages that it imports.

/** How Astro's files name each other. */
export const astroImport = /^(?:\.\.?|@astrojs)\//;
/** Only Vite can answer these. For the last two, Node would give a stand-in or another copy of Astro. */
const viteImport = /^(?:virtual:|astro:|#|astro(?:\/|$))/;
/** Astro writes `import.meta.env?.` where it expects to run without Vite. */
const viteMeta = /^import\.meta\.(?!url|env\?\.)/;

interface Module {
  usesVite: boolean;
  /** The files of Astro's packages that it imports. */
  imports: string[];
}

/** Astro's files do not change during a run, so all that is found out about them is kept. */
const modules = new Map<string, Module>();
const packageFiles = new Map<string, string>();
/** The files that are known to lead to nothing that uses Vite. */
const plain = new Set<string>();

/** Whether one of Astro's files, or any that it leads to, works only once Vite has transformed it. */
export function needsVite(file: string): boolean {
  const reached = new Set([file]);
  for (const each of reached) {
    if (plain.has(each)) continue;
    if (!modules.has(each)) modules.set(each, readModule(each));
    const { usesVite, imports } = modules.get(each) as Module;
    if (usesVite) return true;
    for (const imported of imports) reached.add(imported);
  }
  for (const each of reached) plain.add(each);
  return false;
}

/** The file that an `astroImport` names, if Node can find it. */
export function astroFileAt(specifier: string, importer: string): string | undefined {
  if (specifier.startsWith('.')) return join(importer, '..', specifier);
  const [importingPackage] = importer.split(/[\\/]dist[\\/](?!.*node_modules)/);
  const key = `${specifier} ${importingPackage}`;
  try {
    if (!packageFiles.has(key)) packageFiles.set(key, createRequire(importer).resolve(specifier));
    return packageFiles.get(key);
  } catch {
    return undefined;
  }
}

/** Whatever cannot be followed here counts as using Vite. */
function readModule(file: string): Module {
  const usingVite: Module = { usesVite: true, imports: [] };
  if (!file.endsWith('.js') || !existsSync(file)) return usingVite;
  const text = readFileSync(file, 'utf8');
  const imports: string[] = [];
  for (const { type, specifier, start } of parse(text)[0]) {
    if (type === 'import-meta') {
      if (viteMeta.test(text.slice(start))) return usingVite;
    } else if (specifier === undefined || viteImport.test(specifier)) return usingVite;
    else if (astroImport.test(specifier)) {
      const imported = astroFileAt(specifier, file);
      if (!imported) return usingVite;
      imports.push(imported);
    }
  }
  return { usesVite: false, imports };
}

import { parse } from 'es-module-lexer';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** Only Vite can answer these. For the last two, Node would give a stand-in or another copy of Astro. */
const viteImport = /^(?:virtual:|astro:|#|astro(?:\/|$))/;
/** Astro writes `import.meta.env?.` where it expects to run without Vite. */
const viteMeta = /^import\.meta\.(?!url|env\?\.)/;

interface Module {
  usesVite: boolean;
  /** The files of Astro's packages that it imports. */
  imports: string[];
}

const modules = new Map<string, Module>();
const packageFiles = new Map<string, string>();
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

/** The file that an import in one of Astro's files names, if that belongs to Astro too. */
export function astroFileAt(specifier: string, importer: string): string | undefined {
  if (specifier.startsWith('.')) return join(importer, '..', specifier);
  if (!specifier.startsWith('@astrojs/')) return undefined;
  const key = `${specifier} ${importer.split(/[\\/]dist[\\/](?!.*node_modules)/)[0]}`;
  if (!packageFiles.has(key)) packageFiles.set(key, createRequire(importer).resolve(specifier));
  return packageFiles.get(key);
}

function readModule(file: string): Module {
  const module: Module = { usesVite: !file.endsWith('.js'), imports: [] };
  try {
    const text = readFileSync(file, 'utf8');
    for (const { type, specifier, start } of parse(text)[0]) {
      if (type === 'import-meta') module.usesVite ||= viteMeta.test(text.slice(start, start + 20));
      else if (specifier === undefined || viteImport.test(specifier)) module.usesVite = true;
      else module.imports.push(...[astroFileAt(specifier, file) ?? []].flat());
    }
  } catch {
    // What cannot be followed here is left to Vite.
    module.usesVite = true;
  }
  return module;
}

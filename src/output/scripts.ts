import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { moduleFile, packageFolder, runsFromSource } from '../package-files.ts';

/** `page` is inline in every page, and so is `dev/preview` in the dev server. The others load on first use. */
export type ScriptName = 'page' | 'search' | 'changes' | 'dev/preview';

const scripts = new Map<ScriptName, Promise<string>>();

/**
 * One of the browser's scripts, bundled. Astro would make each a deferred module, and the tabs have to be set
 * before the first paint.
 */
export function browserScript(name: ScriptName): Promise<string> {
  const code =
    scripts.get(name) ?? (runsFromSource ? bundle(name) : readFile(moduleFile(`client/${name}`), 'utf8'));
  scripts.set(name, code);
  return code;
}

/** Does in a checkout what building the package has done otherwise. */
async function bundle(name: ScriptName): Promise<string> {
  const address = pathToFileURL(join(packageFolder, 'scripts/package/browser-script.js')).href;
  const { bundleForBrowser } = (await import(address)) as { bundleForBrowser: typeof bundle };
  return bundleForBrowser(name);
}

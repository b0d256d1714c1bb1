import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inspect } from 'node:util';
import { packagesAround, withDependencies } from '../../options/installed-packages.ts';
import { importsOf } from '../../options/own-imports.ts';
import { pluginFilesOf, type PluginOptions } from '../../options/plugin-schema.ts';

/** Changes whenever a site's own plugins might give other results for the same page. */
export async function pluginsKey(configFile: string, options: PluginOptions): Promise<string> {
  const { own, packages } = await importsOf([configFile, ...pluginFilesOf(options)]);
  // A package may also be loaded by a computed name, which no bundler can follow.
  const declared = [...packagesAround([dirname(configFile)]).values()];
  const files = [
    ...own,
    // Not only their versions, since a package may be patched in place.
    ...withDependencies(packages).flatMap(filesOfPackage),
    ...declared.map((folder) => join(folder, 'package.json')).filter(existsSync),
  ];

  const hash = createHash('sha256');
  for (const file of files.sort()) hash.update(file).update(readFileSync(file));
  // The configuration may have taken a plugin's options from the environment, or from a file that it read.
  const inFull = { depth: null, maxArrayLength: null, maxStringLength: null };
  return hash.update(inspect([options.markdown, options.code], inFull)).digest('hex');
}

function filesOfPackage(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory() && entry.name !== 'node_modules') return filesOfPackage(path);
    return entry.isFile() ? [path] : [];
  });
}

import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';

const names = z.record(z.string(), z.unknown()).optional();
const manifestSchema = z.object({
  name: z.string().optional(),
  dependencies: names,
  devDependencies: names,
  peerDependencies: names,
  optionalDependencies: names,
});

/** The packages that the projects around `folders` declare and have installed: where each lies, by its name. */
export function packagesAround(folders: string[]): Map<string, string> {
  const found = new Map<string, string>();
  for (const project of new Set(folders.flatMap(upwardsFrom))) {
    for (const name of declaredIn(project)) {
      const folder = installedFolder(name, project);
      if (folder && !found.has(name)) found.set(name, folder);
    }
  }
  return found;
}

/** Where the package lies that code in `folder` gets by that name. */
export function installedFolder(name: string, folder: string): string | undefined {
  const found = upwardsFrom(folder)
    .map((above) => join(above, 'node_modules', name))
    .find((candidate) => existsSync(candidate));
  return found && realpathSync(found);
}

/** The folders of these packages, and of all that they depend on. */
export function withDependencies(packages: string[]): string[] {
  const found = new Set(packages);
  for (const folder of found) {
    const { dependencies, peerDependencies, optionalDependencies } = manifestIn(folder);
    for (const name of Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies })) {
      const dependency = installedFolder(name, folder);
      if (dependency) found.add(dependency);
    }
  }
  return [...found];
}

/** A folder, and all those above it. */
export function upwardsFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...upwardsFrom(dirname(folder))];
}

function declaredIn(folder: string): string[] {
  const { name, dependencies, devDependencies } = manifestIn(folder);
  // The bundled tour lies in tabtour's checkout, whose packages are not an author's.
  if (name === 'tabtour') return [];
  return Object.keys({ ...dependencies, ...devDependencies }).filter((each) =>
    /^(?:@[\w.-]+\/)?\w[\w.-]*$/.test(each),
  );
}

function manifestIn(folder: string): z.output<typeof manifestSchema> {
  try {
    return manifestSchema.parse(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')));
  } catch {
    // Most folders have no package.json, and a folder of pages does not need a sound one.
    return {};
  }
}

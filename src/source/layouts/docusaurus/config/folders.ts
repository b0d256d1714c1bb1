import { basename, dirname, join, resolve } from 'node:path';
import { isFolder, type Files } from '../../../files/files.ts';
import { isWithin } from '../../../files/paths.ts';
import type { LayoutContext } from '../../layout.ts';
import type { Config } from './config.ts';
import { findMdocInput } from './mdoc.ts';

/** A folder of pages, or why it cannot be read. */
export type FoundFolder = { folder: string; standsFor?: string } | { fault: string };

/**
 * Finds a folder that the configuration names. It may lie beside the site, as in `../docs`, but not outside the
 * repository. Where it is mdoc's output and has not been made, mdoc's input stands for it.
 */
export function findPagesFolder(context: LayoutContext, config: Config, path: string): FoundFolder {
  const { files } = context;
  const repository = repositoryOf(files, context.folder, config);
  const written = resolve(config.folder, path);
  const outside = { fault: `${path} lies outside ${repository}` };
  if (!isWithin(repository, written)) return outside;

  const exists = isFolder(files, written);
  const buildRoots = [config.folder, dirname(config.folder), repository].filter((each) =>
    isWithin(repository, each),
  );
  const found = exists ? written : findMdocInput(files, written, buildRoots);
  const folder = found && files.realPath(found);
  if (!folder) return { fault: `there is no folder ${written}` };
  return isWithin(repository, folder) ? { folder, standsFor: exists ? undefined : written } : outside;
}

function repositoryOf(files: Files, projectFolder: string, config: Config): string {
  for (let folder = projectFolder; folder !== dirname(folder); folder = dirname(folder))
    if (files.stat(join(folder, '.git'))) return folder;
  // A copy without git's folder still has a site's usual place in it.
  const liesInRepository = config.version1 !== undefined || basename(config.folder) === 'website';
  return liesInRepository ? dirname(config.folder) : projectFolder;
}

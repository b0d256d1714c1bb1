import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from '../diagnostics/failures.ts';
import { findConfigFile, readConfigFile } from '../options/config-file.ts';
import { defaultContent, resolveOptions } from '../options/resolve.ts';
import type { Options } from '../options/schema.ts';
import { disk } from '../source/files/disk.ts';
import { generatorsOf } from '../source/layouts/choose.ts';
import { loadProject, type LoadSettings, type Project } from '../source/project.ts';
import { workingFolder } from './process/working-folder.ts';

/** What the command line says about the pages. */
export interface Target {
  dir?: string;
  from?: Options['from'];
}

export interface Opened {
  folder: string;
  options: Options;
  configFile?: string;
}

/** Finds the content folder and its options: those beside the pages, or else those in the working folder. */
export async function openFolder({ dir, from }: Target): Promise<Opened> {
  const named = resolve(workingFolder, dir ?? defaultContent);
  const configFile = (dir === undefined ? [workingFolder, named] : [named, workingFolder])
    .map(findConfigFile)
    .find(Boolean);
  const options = configFile
    ? await readConfigFile(configFile)
    : resolveOptions({}, workingFolder, 'tabtour');
  const isProjectRoot = (): boolean =>
    (from ?? options.from) !== undefined || generatorsOf(disk, workingFolder).length > 0;
  const unnamed = (): string =>
    options.content ?? (!existsSync(named) && isProjectRoot() ? workingFolder : named);
  const folder = dir === undefined ? unnamed() : named;
  if (!existsSync(folder)) {
    const advice =
      dir === undefined
        ? ' Name the folder that holds your pages, or start one with `tabtour init <dir>`.'
        : '';
    throw new UsageError(`there is no folder ${dir ?? folder}.${advice}`);
  }
  return { folder, options: { ...options, from: from ?? options.from }, configFile };
}

export async function openProject(target: Target, settings?: LoadSettings): Promise<Project> {
  const { folder, options, configFile } = await openFolder(target);
  const project = loadProject(folder, options, { ...settings, configFile });
  if (project.pages.length + project.unpublished.length + project.diagnostics.length === 0) {
    const reason =
      project.withheld.length > 0
        ? 'every page is a draft, unpublished or excluded'
        : 'there are no Markdown pages';
    throw new UsageError(`${reason} in ${target.dir ?? folder}`);
  }
  printNotice(project);
  return project;
}

/** It goes to the error stream, since the output of `check --format json` is for programs. */
export function printNotice({ layout }: Project): void {
  if (layout.notice) console.error(`note: ${layout.notice}`);
}

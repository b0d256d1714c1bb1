import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from '../diagnostics/failures.ts';
import { shownPath } from '../diagnostics/format.ts';
import { configFilesAbove, configIn, findConfigAbove } from '../options/find-config.ts';
import { defaultContent, resolveOptions } from '../options/resolve.ts';
import type { Options } from '../options/schema.ts';
import { disk } from '../source/files/disk.ts';
import { generatorsOf } from '../source/layouts/choose.ts';
import type { LoadSettings, Project } from '../source/project.ts';
import { loadReleases, loadWorkingContent } from '../source/releases/load.ts';
import type { SourceReleases } from '../source/releases/release.ts';
import { workingFolder } from './process/working-folder.ts';

/** What the command line says about the pages. */
export interface Target {
  dir?: string;
  from?: Options['from'];
  variables?: [name: string, value: string][];
}

export interface Opened {
  folder: string;
  options: Options;
  configFile?: string;
}

/** Finds the content folder and its options. The command line wins over the configuration. */
export async function openFolder({ dir, from, variables = [] }: Target): Promise<Opened> {
  const { folder, options, configFile } = await (dir === undefined ? findUnnamed(from) : findNamed(dir));
  if (!existsSync(folder)) {
    if (configFile && folder === options.content)
      throw new UsageError(
        `${shownPath(configFile, workingFolder)}: option 'content': there is no folder ${folder}`,
      );
    const advice = ' Name the folder that holds your pages, or start one with `tabtour init <dir>`.';
    throw new UsageError(
      dir === undefined ? `there is no folder ${folder}.${advice}` : `there is no folder ${dir}.`,
    );
  }
  const merged = variables.reduce((all, [name, value]) => withVariable(all, name, value), options.variables);
  return { folder, options: { ...options, from: from ?? options.from, variables: merged }, configFile };
}

async function findNamed(dir: string): Promise<Opened> {
  const named = resolve(workingFolder, dir);
  const own = await configIn(named);
  if (own) return { ...own, folder: own.options.content ?? named };

  const above = await findConfigAbove(named);
  if (above) return { ...above, folder: named };

  const config = await configIn(workingFolder);
  const [unused] = config ? [] : configFilesAbove(named);
  if (unused)
    console.error(
      `note: ${shownPath(unused, workingFolder)} is not used, since it has no \`content\` that names ${dir}.`,
    );
  return { ...(config ?? noConfig()), folder: named };
}

async function findUnnamed(from: Options['from']): Promise<Opened> {
  const usual = resolve(workingFolder, defaultContent);
  const own = (await configIn(workingFolder)) ?? (await configIn(usual));
  const above = own || existsSync(usual) ? undefined : await findConfigAbove(workingFolder);
  if (above) return { ...above, folder: workingFolder };

  const config = own ?? noConfig();
  const { options } = config;
  const isProjectRoot = (): boolean =>
    (from ?? options.from) !== undefined || generatorsOf(disk, workingFolder).length > 0;
  return {
    ...config,
    folder: options.content ?? (!existsSync(usual) && isProjectRoot() ? workingFolder : usual),
  };
}

function noConfig(): { options: Options } {
  return { options: resolveOptions({}, workingFolder, 'tabtour') };
}

/** `a.b` reaches into `a` where that is an object. Elsewhere the dot is part of the name. */
function withVariable(variables: object, name: string, value: string): Record<string, unknown> {
  const [first = '', ...rest] = name.split('.');
  const inner: unknown = Reflect.get(variables, first);
  const reachesIn = rest.length > 0 && typeof inner === 'object' && inner !== null && !Array.isArray(inner);
  return reachesIn
    ? { ...variables, [first]: withVariable(inner, rest.join('.'), value) }
    : { ...variables, [name]: value };
}

/** The content folder as it is now. */
export async function openProject(target: Target, settings?: LoadSettings): Promise<Project> {
  const { folder, options, configFile } = await openFolder(target);
  const project = loadWorkingContent(folder, options, { ...settings, configFile });
  announce(project, folder);
  return project;
}

export async function openReleases(target: Target, settings?: LoadSettings): Promise<SourceReleases> {
  const { folder, options, configFile } = await openFolder(target);
  const source = loadReleases(folder, options, { ...settings, configFile });
  announce(source.releases.find(({ status }) => status === 'latest')?.project ?? source.working, folder);
  return source;
}

/** Refuses a project with nothing to show, and says what had to be assumed of any other. */
function announce(project: Project, folder: string): void {
  if (project.pages.length + project.unpublished.length + project.diagnostics.length === 0) {
    const reason =
      project.withheld.length > 0
        ? 'every page is a draft, unpublished or excluded'
        : 'there are no Markdown pages';
    throw new UsageError(`${reason} in ${shownPath(folder, workingFolder)}`);
  }
  printNotice(project);
}

/** It goes to the error stream, since the output of `check --format json` is for programs. */
export function printNotice({ layout }: Project): void {
  if (layout.notice) console.error(`note: ${layout.notice}`);
}

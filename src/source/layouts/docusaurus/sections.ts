import { posix, resolve } from 'node:path';
import { UsageError } from '../../../diagnostics/failures.ts';
import { isFolder } from '../../files/files.ts';
import { isWithin, relativePath } from '../../files/paths.ts';
import { findContentRoot } from '../generator.ts';
import type { LayoutContext, LayoutRelease } from '../layout.ts';
import type { Config } from './config/config.ts';
import { findPagesFolder, type FoundFolder } from './config/folders.ts';
import { docsSchema, type DocsOptions, type PagesOptions } from './config/schema.ts';
import { current, folderOfVersion, readVersions, type Version } from './config/versions.ts';

interface Common {
  /** What its pages' paths start with: nothing for the main docs, and otherwise a name and a slash. */
  mount: string;
  /** Its files' real folder. */
  folder: string;
  /** What its addresses start with, without a slash at either end. */
  route: string;
  version: string;
}

export interface DocsSection extends Common {
  kind: 'docs';
  options: DocsOptions;
  fallbacks: Version['fallbacks'];
}

/** The pages of one instance of a plugin: one version of some docs, or `src/pages`. */
export type Section = DocsSection | (Common & { kind: 'pages'; options: PagesOptions });

export interface Sections {
  main: DocsSection;
  /** The main docs, and with the latest release the parts that belong to no release. */
  all: Section[];
  isLatest: boolean;
  releases?: LayoutRelease[];
  notes: Notes;
}

/** For the layout's notice. */
export interface Notes {
  sentences: string[];
  /** The versions and docs whose folders cannot be read. */
  missing: string[];
}

const nameIt = "Name the folder of pages with the 'docsDir' option in tabtour.config.mjs.";

/** Decides which folders hold the pages of the release that is asked for. */
export function findSections(context: LayoutContext, config: Config): Sections {
  const notes: Notes = { sentences: [], missing: [] };
  const [configured = defaultDocs(context), ...otherDocs] = config.docs;
  const options = { ...configured, routeBasePath: context.options.prefix ?? configured.routeBasePath };

  const versions = readVersions(context, config, options);
  const working = findWorkingFolder(context, config, options);
  const readable = versions.flatMap((version) => {
    const found = version.name === current ? working : findVersionFolder(context, config, options, version);
    if (version.isLatest && 'fault' in found) throw noPages(found.fault, context, config);
    const folder = folderOrNote(found, `version ${version.label} (${options.path})`, context, notes);
    return folder === undefined ? [] : [{ version, section: docsSection(options, version, '', folder) }];
  });
  const chosen = readable.find(({ version }) =>
    context.release ? version.name === context.release : version.isLatest,
  );
  if (!chosen) throw new UsageError(`there is no version ${context.release} in versions.json`);

  const {
    section: main,
    version: { isLatest },
  } = chosen;
  const others = isLatest
    ? [
        ...otherDocs.flatMap((each) => otherDocsSection(context, config, each, notes) ?? []),
        ...config.pages.flatMap((each) => pagesSection(context, config, each) ?? []),
      ]
    : [];
  const releases = readable.map(({ version: { name, label, isLatest, noindex }, section }) => ({
    name,
    label,
    address: posix.join('/', section.route, '/'),
    isLatest,
    isWorking: name === current,
    noindex,
  }));
  return {
    main,
    all: [main, ...others],
    isLatest,
    releases: releases.length > 1 ? releases : undefined,
    notes,
  };
}

/** The run ends here, so the warning of a configuration that failed, which is the likely cause, is told too. */
function noPages(fault: string, { diagnostics }: LayoutContext, { isKnown }: Config): UsageError {
  const [failure] = isKnown ? [] : diagnostics;
  const cause = failure ? `\n${failure.file}:${failure.line}: ${failure.message}` : '';
  return new UsageError(`${fault}. ${nameIt}${cause}`);
}

function defaultDocs({ options }: LayoutContext): DocsOptions {
  if (options.docsDir === undefined)
    throw new UsageError(`this site's configuration turns its docs off. ${nameIt}`);
  return docsSchema.parse({});
}

function findWorkingFolder(context: LayoutContext, config: Config, { path }: DocsOptions): FoundFolder {
  const isConfigured = config.file !== undefined && context.options.docsDir === undefined;
  return isConfigured
    ? findPagesFolder(context, config, path)
    : { folder: findContentRoot(context, 'docs', false) };
}

function findVersionFolder(
  context: LayoutContext,
  config: Config,
  options: DocsOptions,
  { name, fallbacks }: Version,
): FoundFolder {
  const folders = [name, ...fallbacks].map((each) => folderOfVersion(config, options, each));
  return findPagesFolder(context, config, folders.find((folder) => isFolder(context.files, folder)) ?? '');
}

function folderOrNote(
  found: FoundFolder,
  name: string,
  context: LayoutContext,
  notes: Notes,
): string | undefined {
  if ('fault' in found) return void notes.missing.push(name);
  const nameOf = (folder: string): string => `${relativePath(context.folder, folder)}/`;
  if (found.standsFor)
    notes.sentences.push(
      `${nameOf(found.standsFor)} is mdoc's output and does not exist, so its input is read: ${nameOf(found.folder)}.`,
    );
  return found.folder;
}

function docsSection(
  options: DocsOptions,
  { name, path, fallbacks }: Version,
  mount: string,
  folder: string,
): DocsSection {
  return {
    kind: 'docs',
    mount,
    folder,
    route: routeOf(options.routeBasePath, path),
    options,
    version: name,
    fallbacks,
  };
}

/** A site has one list of releases, so further docs give only their latest version. */
function otherDocsSection(
  context: LayoutContext,
  config: Config,
  options: DocsOptions,
  notes: Notes,
): Section | undefined {
  const versions = readVersions(context, config, options);
  const version = versions.find(({ isLatest }) => isLatest);
  if (!version) return undefined;
  if (versions.length > 1)
    notes.sentences.push(
      `The docs '${options.id}' are published in their latest version only, ${version.label}.`,
    );
  const found =
    version.name === current
      ? findPagesFolder(context, config, options.path)
      : findVersionFolder(context, config, options, version);
  const folder = folderOrNote(found, `the docs '${options.id}' (${options.path})`, context, notes);
  return folder === undefined ? undefined : docsSection(options, version, `@docs-${options.id}/`, folder);
}

function pagesSection(
  { files, folder: project }: LayoutContext,
  config: Config,
  options: PagesOptions,
): Section | undefined {
  const written = resolve(config.folder, options.path);
  const folder = isWithin(project, written) ? (files.realPath(written) ?? written) : undefined;
  if (!folder || !isWithin(project, folder)) return undefined;
  const mount = options.id === 'default' ? '@pages/' : `@pages-${options.id}/`;
  return { kind: 'pages', mount, folder, route: routeOf(options.routeBasePath), version: current, options };
}

export function routeOf(...parts: string[]): string {
  return posix.join('/', ...parts, '/').slice(1, -1);
}

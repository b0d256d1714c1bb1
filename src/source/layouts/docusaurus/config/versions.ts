import { join } from 'node:path';
import { z } from 'zod';
import { warning } from '../../../../diagnostics/diagnostic.ts';
import { readText } from '../../../files/decode.ts';
import { isFile, isFolder } from '../../../files/files.ts';
import type { LayoutContext } from '../../layout.ts';
import { parseSettings, placeOfWord } from '../../settings-file.ts';
import type { Config } from './config.ts';
import type { DocsOptions } from './schema.ts';

/** The name of the version that the authors write in. */
export const current = 'current';

export interface Version {
  name: string;
  label: string;
  /** What its addresses have after the docs' own. */
  path: string;
  isLatest: boolean;
  noindex?: boolean;
  /** In version 1, the earlier versions, newest first. They give whatever this one has not changed. */
  fallbacks: string[];
}

/** A name becomes part of a folder's. */
const namesSchema = z.array(z.string().regex(/^[^/\\]+$/));

/** `versioned_docs`, `versions.json` and the like. Those of a further instance of the plugin start with its id. */
export function versionedPath({ folder }: Config, { id }: DocsOptions, name: string): string {
  return join(folder, id === 'default' ? name : `${id}_${name}`);
}

export function folderOfVersion(config: Config, docs: DocsOptions, version: string): string {
  return join(versionedPath(config, docs, 'versioned_docs'), `version-${version}`);
}

/** The versions that Docusaurus publishes, newest first. */
export function readVersions(context: LayoutContext, config: Config, docs: DocsOptions): Version[] {
  if (context.options.releases !== undefined)
    return [{ name: current, label: 'Next', path: '', isLatest: true, fallbacks: [] }];
  const released = docs.disableVersioning ? [] : releasedNames(context, config, docs);
  const all = new Set(docs.includeCurrentVersion === false ? released : [current, ...released]);
  const included = [...all].filter((name) => docs.onlyIncludeVersions?.includes(name) ?? true);
  const names = included.length > 0 ? included : [current];
  const latest =
    names.find((name) => name === docs.lastVersion) ?? names.find((name) => name !== current) ?? current;
  return names.map((name, index) => {
    const { label, path, noIndex } = docs.versions[name] ?? {};
    return {
      name,
      label: label ?? (name === current ? 'Next' : name),
      path: path ?? (name === latest ? '' : name === current ? 'next' : name),
      isLatest: name === latest,
      noindex: noIndex,
      fallbacks: config.version1 && name !== current ? names.slice(index + 1) : [],
    };
  });
}

function releasedNames({ files, diagnostics }: LayoutContext, config: Config, docs: DocsOptions): string[] {
  const file = versionedPath(config, docs, 'versions.json');
  config.dependencies.add(file);
  if (!isFile(files, file)) return [];
  const source = readText(files, file);
  const parsed = parseSettings(source, '1.2');
  const faults = source.fault ? [source.fault] : parsed.diagnostics;
  const names = namesSchema.safeParse(parsed.value).data;
  const report = (word: string, message: string, hint: string): void =>
    void diagnostics.push({ ...placeOfWord(source, word), ...warning('generator-config', message, hint) });
  diagnostics.push(...faults);
  if (!names && faults.length === 0)
    report(
      '',
      'this is no list of versions, so only the current docs are published',
      'Write it as ["2.0", "1.0"].',
    );

  const hasFolder = (name: string): boolean => isFolder(files, folderOfVersion(config, docs, name));
  return (names ?? []).filter((name, index, all) => {
    // Version 1 keeps only the pages that a version changes, which may be none.
    if (name === current || hasFolder(name) || (config.version1 && all.slice(index).some(hasFolder)))
      return true;
    if (docs.onlyIncludeVersions?.includes(name) !== false)
      report(
        name,
        `version ${name} is left out, since there is no folder version-${name} for it`,
        'Add the folder, or remove the version.',
      );
    return false;
  });
}

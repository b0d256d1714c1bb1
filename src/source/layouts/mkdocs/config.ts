import { dirname, resolve } from 'node:path';
import { isScalar, isSeq, visit } from 'yaml';
import { z } from 'zod';
import { error, type Diagnostic } from '../../../diagnostics/diagnostic.ts';
import { realPath } from '../../files/paths.ts';
import { isRecord } from '../../front-matter/as-typed.ts';
import { limits } from '../../limits.ts';
import { findFile } from '../generator.ts';
import { parseLikeJekyll } from '../jekyll/yaml-dialect.ts';
import { checkSettings, placeOfWord, readSettingsFile, type SettingsFile } from '../settings-file.ts';

const text = z.union([z.string(), z.number().transform(String)]).optional();

/** Extensions and plugins: a map of names to settings, or a list of names and such maps. */
const settingsByName = z
  .union([z.array(z.unknown()), z.record(z.string(), z.unknown()).transform((map) => [map])])
  .default([])
  .transform((list) => {
    const entries = list.flatMap((item) => Object.entries(isRecord(item) ? item : { [String(item)]: {} }));
    return new Map(
      entries.map(([name, settings]) => [
        name.replace(/^markdown\.extensions\.|^material\//, ''),
        isRecord(settings) ? settings : {},
      ]),
    );
  });

const theme = z.object({ features: z.array(z.string()).nullish(), language: z.string().nullish() });

const configSchema = z.object({
  site_name: text,
  site_description: text,
  site_url: text,
  repo_url: text,
  edit_uri: text,
  docs_dir: z.string().default('docs'),
  site_dir: z.string().default('site'),
  use_directory_urls: z.boolean().default(true),
  exclude_docs: z.string().default(''),
  draft_docs: z.string().default(''),
  nav: z.unknown().optional(),
  theme: z.preprocess((value) => (typeof value === 'string' ? {} : value), theme).default({}),
  markdown_extensions: settingsByName,
  plugins: settingsByName,
});

export type MkdocsConfig = z.output<typeof configSchema> & {
  /** `mkdocs.yml`, then each file that it inherits from. */
  files: SettingsFile[];
};

export function findMkdocsConfig(folder: string): string | undefined {
  return findFile(folder, ['mkdocs.yml', 'mkdocs.yaml']);
}

/** Reads `mkdocs.yml`. A folder without one has MkDocs's defaults. */
export function readMkdocsConfig(folder: string, diagnostics: Diagnostic[]): MkdocsConfig {
  const files: SettingsFile[] = [];
  for (let file = findMkdocsConfig(folder); file; file = findParent(files, diagnostics))
    files.push(withTagsResolved(readSettingsFile(file, folder, diagnostics)));
  const [own] = files;
  if (!own) return { ...configSchema.parse({}), files };
  const values = files.reduceRight((under, over) => merge(under, over.values), {});
  return { ...checkSettings(configSchema, { ...own, values }, diagnostics), files };
}

/**
 * Reads the tags that have a meaning without Python. `!ENV` takes its default, so that a build does not depend on
 * the machine. Every other tag, such as `!!python/name:`, is left as the plain data that it stands on.
 */
function withTagsResolved(source: SettingsFile): SettingsFile {
  if (!/!ENV|!relative/.test(source.text) || Object.keys(source.values).length === 0) return source;
  const document = parseLikeJekyll(source.text);
  visit(document, {
    Node(_, node) {
      if (node.tag === '!relative' && isScalar(node)) node.value ||= '$page_dir';
      if (node.tag !== '!ENV') return undefined;
      const fallback = isSeq(node) && node.items.length > 1 ? node.items.at(-1) : null;
      return Object.assign(document.createNode(fallback), { anchor: node.anchor });
    },
  });
  const values: unknown = document.toJS({ maxAliasCount: limits.yamlAliases });
  return isRecord(values) ? { ...source, values } : source;
}

/** The file that the last of `files` names with `INHERIT`. */
function findParent(files: SettingsFile[], diagnostics: Diagnostic[]): string | undefined {
  const child = files.at(-1);
  const name = child?.values.INHERIT;
  if (!child || typeof name !== 'string') return undefined;
  const parent = realPath(resolve(dirname(child.file), name));
  if (parent && !files.some(({ file }) => file === parent)) return parent;
  const message = parent ? `'${name}' inherits from this file in turn` : `there is no file '${name}'`;
  diagnostics.push({
    ...placeOfWord(child, 'INHERIT'),
    ...error('generator-config', message, 'Correct the name.'),
  });
  return undefined;
}

function merge(under: Record<string, unknown>, over: Record<string, unknown>): Record<string, unknown> {
  const merged = new Map(Object.entries(under));
  for (const [key, value] of Object.entries(over)) {
    const inherited = merged.get(key);
    merged.set(key, isRecord(inherited) && isRecord(value) ? merge(inherited, value) : value);
  }
  return Object.fromEntries(merged);
}

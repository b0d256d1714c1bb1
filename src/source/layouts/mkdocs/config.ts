import { dirname, resolve } from 'node:path';
import { isScalar, isSeq, visit } from 'yaml';
import { z } from 'zod';
import { error } from '../../../diagnostics/diagnostic.ts';
import { findFile, type Files } from '../../files/files.ts';
import { isRecord } from '../../front-matter/as-typed.ts';
import { parseYamlDocument } from '../../front-matter/yaml-document.ts';
import { limits } from '../../limits.ts';
import type { LayoutContext } from '../layout.ts';
import { checkSettings, placeOfWord, readSettingsFile, type SettingsFile } from '../settings-file.ts';
import { listOf } from '../shared/lenient.ts';

const text = z.union([z.string(), z.number().transform(String)]).optional();

/** Extensions and plugins: a map of names to settings, or a list of names and such maps. */
const settingsByName = z
  .union([z.array(z.unknown()), z.record(z.string(), z.unknown()).transform((map) => [map])])
  .default([])
  .transform((list) => {
    const entries = list.flatMap((item) => Object.entries(isRecord(item) ? item : { [String(item)]: {} }));
    const enabled = entries.filter(([, settings]) => !isRecord(settings) || settings.enabled !== false);
    return new Map(
      enabled.map(([name, settings]) => [
        name.replace(/^markdown\.extensions\.|^material\//, ''),
        isRecord(settings) ? settings : {},
      ]),
    );
  });

/** Each theme gives these keys a form of its own, so any other is passed over. */
const themeText = z.string().optional().catch(undefined);

const palette = z.object({ scheme: themeText, primary: themeText });

const theme = z.object({
  name: themeText,
  palette: z.preprocess((value) => [value].flat(), listOf(palette)),
  features: z.array(z.string()).nullish(),
  language: z.string().nullish(),
  locale: themeText,
  logo: themeText,
  favicon: themeText,
  custom_dir: themeText,
});

const configSchema = z.object({
  site_name: text,
  site_description: text,
  site_url: text,
  repo_url: text,
  repo_name: text,
  edit_uri: text,
  edit_uri_template: text,
  docs_dir: z.string().default('docs'),
  site_dir: z.string().default('site'),
  use_directory_urls: z.boolean().default(true),
  exclude_docs: z.string().default(''),
  draft_docs: z.string().default(''),
  nav: z.unknown().optional(),
  /** The earlier name of `nav`. */
  pages: z.unknown().optional(),
  extra: z.record(z.string(), z.unknown()).catch({}),
  theme: z.preprocess((value) => (typeof value === 'string' ? {} : value), theme).prefault({}),
  markdown_extensions: settingsByName,
  plugins: settingsByName,
});

export type MkdocsConfig = z.output<typeof configSchema> & {
  /** `mkdocs.yml`, then each file that it inherits from. */
  sources: SettingsFile[];
};

export function findMkdocsConfig(files: Files, folder: string): string | undefined {
  return findFile(files, folder, ['mkdocs.yml', 'mkdocs.yaml']);
}

/** Reads `mkdocs.yml`. A folder without one has MkDocs's defaults. */
export function readMkdocsConfig(context: LayoutContext): MkdocsConfig {
  const { files, folder, diagnostics } = context;
  const sources: SettingsFile[] = [];
  for (let file = findMkdocsConfig(files, folder); file; file = findParent(context, sources))
    sources.push(withTagsResolved(readSettingsFile(context, file, '1.1')));
  const [own] = sources;
  if (!own) return { ...configSchema.parse({}), sources };
  const values = sources.reduceRight((under, over) => merge(under, over.values), {});
  return { ...checkSettings(configSchema, { ...own, values }, diagnostics), sources };
}

/**
 * Reads the tags that have a meaning without Python. `!ENV` takes its default, so that a build does not depend on
 * the machine. Every other tag, such as `!!python/name:`, is left as the plain data that it stands on.
 */
function withTagsResolved(source: SettingsFile): SettingsFile {
  if (!/!ENV|!relative/.test(source.text) || Object.keys(source.values).length === 0) return source;
  const document = parseYamlDocument(source.text, '1.1');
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

/** The file that the last of `sources` names with `INHERIT`. */
function findParent({ files, diagnostics }: LayoutContext, sources: SettingsFile[]): string | undefined {
  const child = sources.at(-1);
  const name = child?.values.INHERIT;
  if (!child || typeof name !== 'string') return undefined;
  const parent = files.realPath(resolve(dirname(child.file), name));
  if (parent && !sources.some(({ file }) => file === parent)) return parent;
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

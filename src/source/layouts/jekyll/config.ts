import { join } from 'node:path';
import { z } from 'zod';
import { error, placeAt, type Diagnostic } from '../../../diagnostics/diagnostic.ts';
import { isWithin, realPath } from '../../confine.ts';
import { readText } from '../../decode.ts';
import { isRecord, parseYaml } from '../../yaml.ts';

const text = z.union([z.string(), z.number().transform(String)]).optional();
const names = z
  .union([z.array(z.coerce.string()), z.string().transform((list) => list.split(/\s*,\s*/))])
  .default([]);
const collection = z
  .looseObject({ output: z.boolean().nullish(), permalink: z.string().nullish() })
  .nullable();

const configSchema = z.object({
  title: text,
  description: text,
  url: text,
  baseurl: text,
  permalink: z.string().default('date'),
  collections_dir: z.string().default(''),
  includes_dir: z.string().default('_includes'),
  data_dir: z.string().default('_data'),
  collections: z
    .union([
      z.record(z.string(), collection),
      z.array(z.string()).transform((list) => Object.fromEntries(list.map((name) => [name, null]))),
    ])
    .default({}),
  defaults: z
    .array(
      z.object({
        scope: z.object({ path: z.string().nullish(), type: z.string().nullish() }).nullish(),
        values: z.record(z.string(), z.unknown()).nullish(),
      }),
    )
    .default([]),
  exclude: names,
  include: names,
});

export type JekyllConfig = z.output<typeof configSchema> & {
  /** Every key of the file, for `{{ site.key }}`. */
  variables: Record<string, unknown>;
};

export function findJekyllConfig(root: string): string | undefined {
  return ['_config.yml', '_config.yaml'].map((name) => join(root, name)).find(realPath);
}

/** Reads `_config.yml`. A folder without one has Jekyll's defaults. */
export function readJekyllConfig(root: string, diagnostics: Diagnostic[]): JekyllConfig {
  const file = findJekyllConfig(root);
  const empty = { ...configSchema.parse({}), variables: {} };
  if (!file) return empty;
  if (!isWithin(root, realPath(file) ?? file)) {
    const message = 'this link leads outside the content folder, and is not read';
    diagnostics.push({ file, line: 1, column: 1, ...error('outside-content', message, 'Copy the file in.') });
    return empty;
  }

  const source = readText(file);
  const yaml = parseYaml(source);
  diagnostics.push(...(source.fault ? [source.fault] : yaml.diagnostics));
  const variables = isRecord(yaml.value) ? yaml.value : {};
  const parsed = configSchema.safeParse(
    Object.fromEntries(Object.entries(variables).filter(([, value]) => value !== null)),
  );
  for (const issue of parsed.error?.issues ?? []) {
    const offset = yaml.keys.get(String(issue.path[0]))?.offset ?? 0;
    const message = `'${z.core.toDotPath(issue.path)}' is not as Jekyll expects it: ${issue.message}`;
    diagnostics.push({
      ...placeAt(file, source.text, offset),
      ...error('jekyll-config', message, 'Correct the value, or remove the key.'),
    });
  }
  return { ...(parsed.data ?? empty), variables };
}

import { relative, resolve } from 'node:path';
import { z } from 'zod';
import { error, warning } from '../../../diagnostics/diagnostic.ts';
import { findFile, isFolder, type Files } from '../../files/files.ts';
import { isWithin } from '../../files/paths.ts';
import { isRecord } from '../../front-matter/as-typed.ts';
import { isTimeZone, Time } from '../../liquid/ruby/time.ts';
import type { LayoutContext } from '../layout.ts';
import { placeOfWord, readSettingsFile } from '../settings-file.ts';
import { trimSlashes } from './patterns.ts';

const text = z.union([z.string(), z.number().transform(String)]).optional();
const names = z
  .union([z.array(z.coerce.string()), z.string().transform((list) => list.split(/\s*,\s*/))])
  .default([]);
const collectionSettings = z.looseObject({ output: z.boolean().nullish(), permalink: z.string().nullish() });
const collection = collectionSettings
  .nullable()
  .transform((settings): z.output<typeof collectionSettings> => settings ?? {});

const configSchema = z.object({
  title: text,
  description: text,
  url: text,
  baseurl: text,
  permalink: z.string().default('date'),
  source: z.string().default(''),
  destination: z.string().default('_site'),
  collections_dir: z.string().transform(trimSlashes).default(''),
  layouts_dir: z.string().default('_layouts'),
  includes_dir: z.string().default('_includes'),
  data_dir: z.string().default('_data'),
  collections: z
    .union([
      z.record(z.string(), collection),
      z
        .array(z.string())
        .transform((list) => Object.fromEntries(list.map((name) => [name, collection.parse(null)]))),
    ])
    .default({}),
  defaults: z
    .array(
      z.object({
        scope: z.object({ path: z.string().nullish(), type: z.string().nullish() }).nullish(),
        // Not z.record, whose copy would lack the notes on how its numbers were typed.
        values: z.custom<Record<string, unknown>>(isRecord, 'expected a map').nullish(),
      }),
    )
    .default([]),
  exclude: names,
  include: names.default(['.htaccess']),
  plugins: z.array(z.string()).catch([]),
  timezone: z.coerce.string().default('UTC'),
  markdown: z.string().catch('kramdown'),
  kramdown: z.object({ parse_block_html: z.boolean().optional() }).catch({}),
  future: z.coerce.boolean().default(false),
  unpublished: z.coerce.boolean().default(false),
});

type Settings = z.output<typeof configSchema>;

export type JekyllConfig = Settings & {
  /** The real path of the `source` folder. */
  contentRoot: string;
  /** When the site is built. What is dated later is not published. */
  time: Time;
  /** Every key of the file, for `{{ site.key }}`. */
  variables: Record<string, unknown>;
};

export function findJekyllConfig(files: Files, root: string): string | undefined {
  return findFile(files, root, ['_config.yml', '_config.yaml']);
}

/** Reads `_config.yml`. A folder without one has Jekyll's defaults. */
export function readJekyllConfig(context: LayoutContext): JekyllConfig {
  const { files, folder: root, diagnostics } = context;
  const file = findJekyllConfig(files, root);
  if (!file) return complete(configSchema.parse({}), root, {});

  const source = readSettingsFile(context, file, '1.1');
  const variables = source.values;
  const parsed = configSchema.safeParse(
    Object.fromEntries(Object.entries(variables).filter(([, value]) => value !== null)),
  );
  const report = (key: string, message: string, severity = error): void => {
    diagnostics.push({
      ...placeOfWord(source, key),
      ...severity('jekyll-config', message, 'Correct the value, or remove the key.'),
    });
  };
  for (const { path, message } of parsed.error?.issues ?? [])
    report(String(path[0]), `'${z.core.toDotPath(path)}' is not as Jekyll expects it: ${message}`);

  const settings = parsed.data ?? configSchema.parse({});
  if (!isTimeZone(settings.timezone)) {
    report(
      'timezone',
      `'${settings.timezone}' is no time zone such as Europe/Paris, so dates are in UTC`,
      warning,
    );
    settings.timezone = 'UTC';
  }
  const contentRoot = files.realPath(resolve(root, settings.source));
  if (contentRoot && isWithin(root, contentRoot) && isFolder(files, contentRoot))
    return complete({ ...settings, source: relative(root, contentRoot) }, contentRoot, variables);
  report('source', `'source' is '${settings.source}', which is no folder inside the site's own`);
  return complete({ ...settings, source: '' }, root, variables);
}

function complete(settings: Settings, contentRoot: string, variables: Record<string, unknown>): JekyllConfig {
  const { collections, timezone } = settings;
  const fixedTime = typeof variables.time === 'string' ? Time.parse(variables.time, timezone) : undefined;
  return {
    ...settings,
    // Posts are a collection of every site, and always written.
    collections: { ...collections, posts: { ...collections.posts, output: true } },
    contentRoot,
    time: fixedTime ?? Time.at(Date.now(), timezone),
    variables,
  };
}

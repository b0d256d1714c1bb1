import { resolve } from 'node:path';
import { unknown } from '../../../../plugins/components/expressions.ts';
import { isFile } from '../../../files/files.ts';
import { entriesAsTyped, isRecord, mergeMaps } from '../../../front-matter/as-typed.ts';
import { parseYaml } from '../../../front-matter/yaml.ts';
import type { SourcePage } from '../../../pages/page.ts';
import type { LayoutContext } from '../../layout.ts';
import { readSettingsFile } from '../../settings-file.ts';
import type { MkdocsConfig } from '../config.ts';

type Values = Record<string, unknown>;

interface SiteVariables {
  values: Values;
  /** The files of `include_yaml`. */
  files: string[];
  /** Whether the site has Python of its own, which may define any name. */
  hasModule: boolean;
}

/** What only the running plugin knows. */
const pluginNames = ['environment', 'plugin', 'git', 'macros', 'filters', 'navigation', 'files'];

/** `extra`, `config`, and the files that `include_yaml` names. */
export function siteVariables(
  settings: Values,
  { sources }: MkdocsConfig,
  context: LayoutContext,
): SiteVariables {
  const { files, folder } = context;
  const config = sources.reduceRight<Values>(
    (under, over) =>
      mergeMaps(under, recordOf(withDecimalsAsTyped(over.values, parseYaml(over, '1.1').value))),
    {},
  );
  const extra = recordOf(config.extra);
  let values: Values = {
    ...Object.fromEntries(pluginNames.map((name) => [name, unknown])),
    ...extra,
    extra,
    config,
  };

  const included = [settings.include_yaml ?? []]
    .flat()
    .flatMap((item) => Object.entries(isRecord(item) ? item : { '': item }));
  const read: string[] = [];
  for (const [key, name] of included) {
    const file = resolve(folder, String(name));
    read.push(file);
    if (!isFile(files, file)) continue;
    const source = readSettingsFile(context, file, '1.1');
    // Under a key of its own, a file may be a list.
    const data = withDecimalsAsTyped(parseYaml(source, '1.1').value);
    values = mergeMaps(values, key ? { [key]: data } : recordOf(data));
  }

  const module = resolve(folder, typeof settings.module_name === 'string' ? settings.module_name : 'main');
  const hasModule =
    settings.modules !== undefined || isFile(files, `${module}.py`) || isFile(files, `${module}/__init__.py`);
  return { values, files: read, hasModule };
}

export function pageVariables({ data, title }: SourcePage): Values {
  const meta = recordOf(withDecimalsAsTyped(data));
  return { page: { title, meta }, ...meta };
}

/** A version such as 2.0 is a number to YAML, and would be shown as 2. `typed` is the same data, with its notes. */
function withDecimalsAsTyped(value: unknown, typed = value): unknown {
  if (!(isRecord(value) || Array.isArray(value)) || value instanceof Date) return value;
  const notes = new Map(entriesAsTyped(Object(typed) as object).map((note) => [note.key, note]));
  const entries = Object.entries(value).map(([key, each]: [string, unknown]): [string, unknown] => {
    const note = notes.get(key);
    const isDecimal = typeof each === 'number' && note?.valueText?.includes('.');
    return [key, isDecimal ? note?.valueText : withDecimalsAsTyped(each, note?.value)];
  });
  return Array.isArray(value) ? entries.map(([, each]) => each) : Object.fromEntries(entries);
}

function recordOf(value: unknown): Values {
  return isRecord(value) ? value : {};
}

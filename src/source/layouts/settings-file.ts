import { z } from 'zod';
import { error, placeAt, warning, type Diagnostic, type Place } from '../../diagnostics/diagnostic.ts';
import { messageOf } from '../../diagnostics/failures.ts';
import { readText, type TextFile } from '../files/decode.ts';
import { isWithin } from '../files/paths.ts';
import { isRecord } from '../front-matter/as-typed.ts';
import type { YamlVersion } from '../front-matter/yaml-document.ts';
import { parseYaml } from '../front-matter/yaml.ts';
import type { LayoutContext } from './layout.ts';

/** A generator's YAML or JSON file, and the keys at its top. */
export interface SettingsFile extends TextFile {
  values: Record<string, unknown>;
}

/** Reads a file of settings, unless it is a link that leads out of the project. A broken one has no values. */
export function readSettingsFile(
  { files, folder, diagnostics }: LayoutContext,
  file: string,
  version: YamlVersion,
): SettingsFile {
  if (!isWithin(folder, files.realPath(file) ?? file)) {
    const message = "this file lies outside the project's folder, and is not read";
    diagnostics.push({ file, line: 1, column: 1, ...error('outside-content', message, 'Copy the file in.') });
    return { file, text: '', values: {} };
  }
  const { text, fault } = readText(files, file);
  const parsed = parseSettings({ file, text }, version);
  diagnostics.push(...(fault ? [fault] : parsed.diagnostics));
  return { file, text, values: isRecord(parsed.value) ? parsed.value : {} };
}

/** Reads JSON or YAML, as the file's name says. */
export function parseSettings(
  source: TextFile,
  version: YamlVersion,
): { value: unknown; diagnostics: Diagnostic[] } {
  return source.file.endsWith('.json') ? parseJson(source) : parseYaml(source, version);
}

/** Checks settings against a schema whose keys are all optional. Each faulty key is reported and dropped. */
export function checkSettings<Schema extends z.ZodType>(
  schema: Schema,
  source: SettingsFile,
  diagnostics: Diagnostic[],
): z.output<Schema> {
  const given = Object.entries(source.values).filter(([, value]) => value !== null);
  const parsed = schema.safeParse(Object.fromEntries(given));
  if (parsed.success) return parsed.data;
  const faulty = new Set<string>();
  for (const { path, message } of parsed.error.issues) {
    const key = String(path[0]);
    faulty.add(key);
    const reason = `'${z.core.toDotPath(path)}' cannot be read: ${message.replace(/^Invalid input: /, '')}`;
    diagnostics.push({
      ...placeOfWord(source, key),
      ...error('generator-config', reason, 'Correct the value, or remove the key.'),
    });
  }
  return schema.parse(Object.fromEntries(given.filter(([key]) => !faulty.has(key))));
}

/** Where a key or a value first stands as a whole outside a comment, or else the start of the file. */
export function placeOfWord({ file, text }: TextFile, word: string): Place {
  for (let at = word ? text.indexOf(word) : -1; at !== -1; at = text.indexOf(word, at + 1)) {
    const before = text.slice(text.lastIndexOf('\n', at) + 1, at);
    const isWhole = !/[\w./-]/.test((before.at(-1) ?? '') + (text[at + word.length] ?? ''));
    if (isWhole && !/(?:^|\s)#/.test(before)) return placeAt(file, text, at);
  }
  return placeAt(file, text, 0);
}

const stringOrComment = /"(?:\\.|[^"\\\n])*"|'[^'\n]*'|(?<![^\s,{}[\]"])(\/\/.*|\/\*[\s\S]*?\*\/)/g;

/**
 * Reads a `.json` file. Docusaurus reads some of these as YAML, which takes closing commas and single quotes, so
 * whatever is YAML is taken. A fault is still told in JSON's terms.
 */
function parseJson({ file, text }: TextFile): { value: unknown; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const blanked = text.replace(stringOrComment, (found, comment: string | undefined, offset: number) => {
    if (comment === undefined) return found;
    if (diagnostics.length === 0) {
      const diagnostic = warning(
        'json',
        'JSON has no comments; the file is read without them',
        'Remove the comments.',
      );
      diagnostics.push({ ...placeAt(file, text, offset), ...diagnostic });
    }
    return found.replace(/./g, ' ');
  });

  // JSON may be indented with tabs, which YAML forbids. A space in their place keeps every column.
  const yaml = parseYaml({ file, text: blanked.replaceAll('\t', ' ') }, '1.2');
  const fault = yaml.diagnostics.find(({ severity }) => severity === 'error');
  if (!fault) return { value: yaml.value, diagnostics: [...diagnostics, ...yaml.diagnostics] };
  try {
    return { value: JSON.parse(blanked), diagnostics };
  } catch (thrown) {
    const message = messageOf(thrown);
    const offset = /at position (\d+)/.exec(message)?.[1];
    const reason = message.replace(/ (?:in JSON )?at position .*|, (?:\.\.\.)?".*/s, '');
    const place = offset === undefined ? fault : placeAt(file, text, Number(offset));
    const hint = 'Put double quotes around keys and texts, and a comma between two items.';
    return {
      value: undefined,
      diagnostics: [{ ...place, ...error('json', `broken JSON: ${reason}`, hint) }],
    };
  }
}

import { toPlainData, Unquoted } from './front-matter/as-typed.ts';
import type { Yaml } from './front-matter/yaml.ts';

const keyAndValue = /^(?<key>[a-z][\w-]{0,99}): +(?<value>\S.*)$/;
const wholeNumber = /^(?:0|[1-9]\d{0,8})$/;
const quotedText = /^"[^"\\]*"$/;
/** It starts with no symbol or digit, and holds nothing that could start a map or a comment. */
const plainText = /^[A-Za-z/\u00C0-\uFDCF][^:#]*$/;
/** The words that are not text, to YAML or to Jekyll. */
const keyword = /^(?:null|true|false|yes|no|on|off)$/i;
/** Control characters, tabtour's own markers, and white space other than spaces and line breaks. */
const oddCharacter = /[^\n -~\u00A1-\uFDCF\uFDF0-\uFFFD]|[^\S \n]/;

/**
 * Reads front matter in which each line gives a key some text or a whole number, as most does. For any other it gives
 * nothing, and `parseYaml` must read it. docs/performance.md gives the gain.
 */
export function readFlatYaml(text: string, start: number, end: number): Yaml | undefined {
  const source = text.slice(start, end);
  if (oddCharacter.test(source)) return undefined;
  const values = new Map<string, unknown>();
  const keys: Yaml['keys'] = new Map();
  for (const { 0: line, index } of source.matchAll(/^.+/gm)) {
    const { key, value = '' } = keyAndValue.exec(line.trimEnd())?.groups ?? {};
    if (!key || keyword.test(key) || keys.has(key)) return undefined;
    const typed = quotedText.test(value) ? value.slice(1, -1) : value;
    if (wholeNumber.test(value)) values.set(key, new Unquoted(Number(value), value));
    else if (quotedText.test(value) || (plainText.test(value) && !keyword.test(value)))
      values.set(key, typed);
    else return undefined;
    keys.set(key, { offset: start + index, typed });
  }
  return keys.size > 0 ? { value: toPlainData(values), keys, diagnostics: [] } : undefined;
}

import type { Yaml } from './yaml.ts';

const line = /^([a-z][\w-]*): +(?:([1-9]\d{0,8})|"([^"\\]*)"|([\p{L}/][^:#]*?)) *$/iu;
/** Words that are not text, and characters that the full parser treats specially. */
const special = /^(?:true|false|null|yes|no|on|off)$|[\p{C}\u2028\u2029]/iu;

/**
 * Reads YAML that is only lines of `key: value` with plain values, as nearly all front matter is, and gives
 * nothing for any other. The full parser would take longer than all else that loading a folder does.
 */
export function readFlatYaml(source: string, start: number): Yaml | undefined {
  const entries: [string, string | number][] = [];
  const keys: Yaml['keys'] = new Map();
  let offset = start;
  for (const text of source.split('\n')) {
    if (text) {
      const [, key, number, quoted, plain] = line.exec(text) ?? [];
      const typed = number ?? quoted ?? plain;
      if (
        key === undefined ||
        typed === undefined ||
        keys.has(key) ||
        special.test(key) ||
        special.test(typed)
      )
        return undefined;
      entries.push([key, number === undefined ? typed : Number(number)]);
      keys.set(key, { offset, typed });
    }
    offset += text.length + 1;
  }
  return entries.length > 0 ? { value: Object.fromEntries(entries), keys, diagnostics: [] } : undefined;
}

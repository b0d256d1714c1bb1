import { withoutMarkers } from '../../../plugins/markers.ts';
import type { TextFile } from '../../files/decode.ts';
import { isRecord } from '../../front-matter/as-typed.ts';
import { readFrontMatter, type FrontMatter } from '../../front-matter/front-matter.ts';
import { parseYaml, type Yaml } from '../../front-matter/yaml.ts';

/** A key whose value ends with its line. */
const keyLine = /^([\w-]+): +(\S.*)$(?!\n[ \t]+\S)/gm;

const oneWord = /^[\w.-]+$/;

/** A boolean, a number, or what lies wholly in quotes or brackets. A `#` after it starts a comment. */
const yamlValue = /^(?:true|false|\d+|"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'|\[[^\]]*\]|\{[^}]*\})(?:\s+#.*)?$/i;

/** Version 1 takes the rest of a key's line as its text, so `title: Step #1: Install` needs no quotes. */
export function readVersion1FrontMatter(source: TextFile): FrontMatter {
  return readFrontMatter(source, (start, end) => parseLines(source, start, end));
}

function parseLines({ file, text }: TextFile, start: number, end: number): Yaml {
  const texts = new Map<string, string>();
  // Such text is blanked for the YAML parser, which keeps every other offset.
  const rest = text.slice(start, end).replace(keyLine, (line, key: string, typed: string) => {
    const value = typed.trimEnd();
    if (oneWord.test(value) || yamlValue.test(value)) return line;
    texts.set(key, withoutMarkers(value));
    return `${key}:`.padEnd(line.length);
  });
  const yaml = parseYaml({ file, text: text.slice(0, start) + rest }, '1.2', start);
  if (isRecord(yaml.value)) for (const [key, value] of texts) yaml.value[key] = value;
  return yaml;
}

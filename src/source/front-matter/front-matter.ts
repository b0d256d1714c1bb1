import { error, hasErrors, placeAt, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { TextFile } from '../files/decode.ts';
import { isRecord } from './as-typed.ts';
import { parseYaml, type Yaml } from './yaml.ts';

export interface FrontMatter {
  present: boolean;
  data: Record<string, unknown>;
  keys: Yaml['keys'];
  /** Where the body starts in the file's text. */
  bodyOffset: number;
  diagnostics: Diagnostic[];
}

export type FrontMatterReader = (source: TextFile) => FrontMatter;

export const readYaml11FrontMatter: FrontMatterReader = (source) =>
  readFrontMatter(source, (start, end) => parseYaml(source, '1.1', start, end));

export const readYaml12FrontMatter: FrontMatterReader = (source) =>
  readFrontMatter(source, (start, end) => parseYaml(source, '1.2', start, end));

/** Finds the two `---` lines, and has `parse` read what lies between them. */
export function readFrontMatter(source: TextFile, parse: (start: number, end: number) => Yaml): FrontMatter {
  const { file, text } = source;
  const none: FrontMatter = { present: false, data: {}, keys: new Map(), bodyOffset: 0, diagnostics: [] };
  const opening = /^\s*---[^\S\n]*(?:\n|$)/.exec(text);
  if (!opening) return none;

  const start = opening[0].length;
  const closer = /^(?:---+|\.\.\.)[^\S\n]*$/gm;
  closer.lastIndex = start;
  const closing = closer.exec(text);
  const yaml = closing && parse(start, closing.index);
  if (!yaml || (hasErrors(yaml.diagnostics) && runsIntoProse(text.slice(start, closing.index)))) {
    const diagnostic = error(
      'yaml',
      'this front matter is never closed',
      'End it with a line that holds only ---.',
    );
    const diagnostics = [{ ...placeAt(file, text, text.indexOf('---')), ...diagnostic }];
    return { ...none, present: true, bodyOffset: text.length, diagnostics };
  }

  const { value, keys, diagnostics } = yaml;
  if (value !== undefined && value !== null && !isRecord(value)) {
    const message = 'broken YAML: expected front matter made of `key: value` lines';
    diagnostics.push({
      ...placeAt(file, text, start),
      ...error('yaml', message, 'Put a space after each colon.'),
    });
  }
  const bodyOffset = Math.min(text.length, closer.lastIndex + 1);
  return { present: true, data: isRecord(value) ? value : {}, keys, bodyOffset, diagnostics };
}

/** Whether keys give way to a paragraph. Then the `---` after it is a rule in the page, and ends no front matter. */
function runsIntoProse(yaml: string): boolean {
  return /^(?:#.*)?\n(?![\w-]+:|- )[^\s#]/m.test(yaml);
}

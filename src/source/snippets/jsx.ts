import { isInCodeSpan } from './fences.ts';
import { splice, spliceMatches, standIn, textOfLines, type Line } from './lines.ts';
import type { SnippetReader } from './reader.ts';

export interface JsxElement {
  /** The line that it starts on. */
  at: Line;
  attributes: string;
  children: string;
}

/** A value is text if it is quoted, with or without braces around the quotes. */
interface Attribute {
  text?: string;
  expression?: string;
}

const attribute = /([\w-]+)(?:=(?:"([^"]*)"|'([^']*)'|\{((?:[^{}]|\{[^{}]*\})*)\}))?/g;
const attributeList = String.raw`(?:[^<>"'{}]|"[^"]*"|'[^']*'|\{(?:[^{}]|\{[^{}]*\})*\})*?`;
/** No element that is replaced here has reason to be longer. */
const longestElement = 200;

export function attributesOf({ attributes }: JsxElement): Map<string, Attribute> {
  return new Map(
    Array.from(attributes.matchAll(attribute), ([, name = '', double, single, braced]) => {
      const expression = braced?.trim();
      const literal = /^(?:["'`]([^"'`$\\]*)["'`]|(\d+))$/.exec(expression ?? '');
      return [name, { text: double ?? single ?? literal?.[1] ?? literal?.[2], expression }];
    }),
  );
}

/** Replaces each element outside code whose name matches `namePattern`, and for which `replace` gives lines. */
export function replaceElements(
  lines: Line[],
  namePattern: string,
  reader: SnippetReader,
  replace: (element: JsxElement) => Line[] | undefined,
): Line[] {
  const { isProse } = reader.mapCode(lines);
  const opening = new RegExp(String.raw`<${namePattern}(?![\w.-])`, 'g');
  const element = new RegExp(String.raw`<(${namePattern})(${attributeList})(?:/>|>([^]*?)</\1>)`, 'y');
  const done: Line[][] = [];
  for (let index = 0; index < lines.length; index++) {
    let line = lines[index];
    if (!line) continue;
    opening.lastIndex = 0;
    for (let start = isProse(index) && opening.exec(line.text); start; start = opening.exec(line.text)) {
      if (isInCodeSpan(line.text, start.index)) continue;
      const text = textOfLines([line, ...lines.slice(index + 1, index + longestElement)]);
      element.lastIndex = start.index;
      const [whole = '', , attributes = '', children = ''] = element.exec(text) ?? [];
      const inserted: Line[] | undefined = whole ? replace({ at: line, attributes, children }) : undefined;
      if (!inserted) continue;
      // The element may end on a later line, whose rest then follows what is put in.
      const after = /.*/y;
      after.lastIndex = start.index + whole.length;
      const rest = after.exec(text)?.[0] ?? '';
      const joined: Line = { ...line, text: line.text.slice(0, start.index) + whole + rest };
      const spliced = splice(joined, start.index, start.index + whole.length, inserted);
      line = spliced.pop() ?? joined;
      done.push(spliced);
      index += whole.split('\n').length - 1;
      opening.lastIndex = line.text.length - rest.length;
    }
    done.push([line]);
  }
  return done.flat();
}

/** Replaces each match outside code by the text that `replace` gives, if it gives any. */
export function replaceInProse(
  lines: Line[],
  pattern: RegExp,
  replace: (match: RegExpExecArray) => string | undefined,
  reader: SnippetReader,
): Line[] {
  const { isProse } = reader.mapCode(lines);
  return lines.flatMap((line, index) => {
    if (!isProse(index)) return line;
    return spliceMatches(line, pattern, (match) => {
      const text = isInCodeSpan(line.text, match.index) ? undefined : replace(match);
      return text?.split('\n').map((each) => standIn(line, each));
    });
  });
}

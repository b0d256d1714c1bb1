import {
  addConstants,
  evaluate,
  textOf,
  type Constant,
  type Constants,
} from '../../plugins/components/constants.ts';
import type { ElementTag } from '../../plugins/components/markdown/element-tag.ts';
import { replaceRanges, type Edit, type Line } from './lines.ts';
import type { SnippetReader } from './reader.ts';

export interface JsxElement {
  /** The line that it starts on. */
  at: Line;
  attributes: ElementTag['attributes'];
  children: string;
  /** What the file around it exports. */
  constants: Constants;
}

/** An attribute has a `value`, and maybe `text`, if those can be told without running it. */
interface Attribute {
  value?: Constant;
  text?: string;
  expression?: string;
}

export function attributesOf({ attributes, constants }: JsxElement): Map<string, Attribute> {
  const named = attributes.filter((attribute) => attribute.type === 'mdxJsxAttribute');
  return new Map(
    named.map(({ name, value }): [string, Attribute] => {
      if (typeof value !== 'object' || value === null)
        return [name, { value: value ?? true, text: value ?? undefined }];
      const known = evaluate(value.value, constants);
      return [name, { value: known, text: textOf(known), expression: value.value.trim() }];
    }),
  );
}

/** Replaces each element whose name matches `namePattern`, and for which `replace` gives lines. */
export function replaceElements(
  lines: Line[],
  namePattern: string,
  reader: SnippetReader,
  replace: (element: JsxElement) => Line[] | undefined,
): Line[] {
  const { leaves, text } = reader.mapCode(lines);
  const name = new RegExp(`^(?:${namePattern})$`);
  const tags = leaves.filter((node) => node.type === 'elementTag').filter((tag) => name.test(tag.name));
  const constants: Constants = new Map();
  for (const node of leaves)
    if (node.type === 'mdxjsEsm') addConstants(node.data?.estree?.body[0], constants);
  const edits: Edit[] = [];
  for (let tag = tags.shift(); tag; tag = tags.shift()) {
    const hasChildren = tag.role === 'start' && tags[0]?.role === 'end';
    const first = tag.position;
    const last = hasChildren ? tags.shift()?.position : first;
    const at = first && lines[first.start.line - 1];
    if (!at || !last || (tag.role !== 'whole' && !hasChildren)) continue;
    const children = text.slice(first.end.offset, last.start.offset);
    const inserted = replace({ at, attributes: tag.attributes, children, constants });
    if (inserted) edits.push({ start: first.start, end: last.end, inserted });
  }
  return replaceRanges(lines, edits);
}

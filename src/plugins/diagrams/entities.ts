import { fromMarkdown, plainText, unquoted, withGenerics } from './labels.ts';
import { escapeText, libraryLabel, padLoopLabel, type LibraryInput } from './library/input.ts';
import { unclosed, unsupported, type DiagramSource, type Statement } from './statements.ts';

const name = String.raw`("[^"]+"|[\p{L}\w]+(?:[.-][\p{L}\w]+)*)`;
/** A label of several words needs quotes, or Mermaid takes all but the first for entities. */
const relationship = new RegExp(
  String.raw`^${name}\s*(\|[|o]|\}[|o])(--|\.\.)([|o]\||[|o]\{)\s*${name}\s*:\s*("[^"]*"|[^\s"]+)$`,
  'u',
);
const entity = new RegExp(String.raw`^${name}\s*(?:(\{)|\{\s*\})?$`, 'u');
const attribute = /^(\S+)\s+([^\s"]+)((?:[\s,]+[PFU]K)*)\s*(?:"([^"]*)")?$/;

const labelOf = (written: string): string => fromMarkdown(unquoted(written));
const textOf = (written: string): string => plainText(labelOf(written));

export function rewriteEntities({ statements }: DiagramSource): LibraryInput {
  const diagram: LibraryInput = {
    lines: ['erDiagram'],
    labels: [],
    edges: [],
    boxes: new Map(),
    summary: [],
  };
  const { lines, labels, edges, boxes, summary } = diagram;
  const idOf = (written: string): string => escapeText(textOf(written), /[\t :<>&{}]/g);
  let open: Statement | undefined;

  for (const statement of statements) {
    const { text } = statement;
    const [, type, field, keys = '', comment] = (open && attribute.exec(text)) ?? [];
    const [, from, left, line, right, to, label = ''] = relationship.exec(text) ?? [];
    const [, declared, brace] = entity.exec(text) ?? [];
    if (open && text === '}') {
      open = undefined;
      lines.push(text);
    } else if (type && field) {
      // The library would show a comment only as a tooltip (er/renderer.ts).
      const shown = comment ? `${field} (${textOf(comment)})` : field;
      lines.push(
        `${escapeText(withGenerics(type))} ${escapeText(shown, /[\t <>&"]/g)} ${keys.replaceAll(',', ' ')}`,
      );
      labels.push(withGenerics(type), shown);
    } else if (!open && from && to) {
      const plain = libraryLabel(labelOf(label));
      const padded = idOf(from) === idOf(to) ? padLoopLabel(plain, 'top') : plain;
      // The library knows "zero or more" only as it is written on the right (er/parser.ts).
      lines.push(`${idOf(from)} ${left === '}o' ? 'o{' : left}${line}${right} ${idOf(to)} : "${padded}"`);
      labels.push(...[from, to, label].map(textOf));
      boxes.set(idOf(from), {}).set(idOf(to), {});
      edges.push({ from: idOf(from), to: idOf(to) });
    } else if (!open && declared) {
      lines.push(`${idOf(declared)} {`, ...(brace ? [] : ['}']));
      labels.push(textOf(declared));
      boxes.set(idOf(declared), {});
      if (brace) open = statement;
    } else if (!/^direction\s+\w\w$/.test(text)) {
      throw unsupported(statement);
    }
    if (text !== '}') summary.push(text.replace(/\s*\{$/, ''));
  }
  if (open) throw unclosed(open);
  return diagram;
}

import { disguise, libraryLabel, plainText } from '../labels.ts';
import type { Rewritten } from '../library.ts';
import { unclosed, unsupported, type DiagramSource, type Statement } from '../statements.ts';

const name = String.raw`("[^"]+"|[\p{L}\w]+(?:[.-][\p{L}\w]+)*)`;
const relationship = new RegExp(
  String.raw`^${name}\s*(\|[|o]|\}[|o])(--|\.\.)([|o]\||[|o]\{)\s*${name}\s*:\s*(.+)$`,
  'u',
);
const entity = new RegExp(String.raw`^${name}\s*(?:(\{)|\{\s*\})?$`, 'u');
const attribute = /^(\S+)\s+([^\s"]+)((?:[\s,]+[PFU]K)*)\s*(?:"([^"]*)")?$/;

export function rewriteEntities({ statements }: DiagramSource): Rewritten {
  const diagram: Rewritten = { lines: ['erDiagram'], labels: [], edges: [], summary: [] };
  const { lines, labels, edges, summary } = diagram;
  const idOf = (written: string): string => disguise(plainText(written), /[\t :<>&{}]/g);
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
      // The library would show a comment only as a tooltip.
      const shown = comment ? `${field} (${comment})` : field;
      lines.push(`${disguise(type)} ${disguise(shown, /[\t <>&"]/g)} ${keys.replaceAll(',', ' ')}`);
      labels.push(type, shown);
    } else if (!open && from && to) {
      // The library knows "zero or more" only as it is written on the right.
      lines.push(
        `${idOf(from)} ${left === '}o' ? 'o{' : left}${line}${right} ${idOf(to)} : "${libraryLabel(label)}"`,
      );
      labels.push(...[from, to, label].map(plainText));
      edges.push({ from: idOf(from), to: idOf(to) });
    } else if (!open && declared) {
      lines.push(`${idOf(declared)} {`, ...(brace ? [] : ['}']));
      labels.push(plainText(declared));
      if (brace) open = statement;
    } else if (!/^direction\s+\w\w$/.test(text)) {
      throw unsupported(statement);
    }
    if (text !== '}') summary.push(text.replace(/\s*\{$/, ''));
  }
  if (open) throw unclosed(open);
  return diagram;
}

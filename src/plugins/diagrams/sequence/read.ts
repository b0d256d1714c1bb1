import { isColor } from '../colors.ts';
import { entity, plainLines } from '../labels.ts';
import { unclosed, unsupported, type DiagramSource, type Statement } from '../statements.ts';

export interface Participant {
  lines: string[];
  isPerson: boolean;
}

export type Head = 'none' | 'filled' | 'open' | 'cross';

/** Participants are given by their place in the row. */
export type Step =
  | {
      type: 'message';
      from: number;
      to: number;
      lines: string[];
      isDashed: boolean;
      head: Head;
      isTwoWay: boolean;
    }
  | { type: 'note'; first: number; last: number; side: 'left' | 'right' | 'over'; lines: string[] }
  | { type: 'activate' | 'deactivate'; at: number }
  | { type: 'open'; keyword: string; label: string; color?: string }
  | { type: 'divide'; label: string }
  | { type: 'close' };

export interface Sequence {
  title?: string;
  participants: Participant[];
  steps: Step[];
}

const heads: Record<string, Head> = { '>>': 'filled', '>': 'none', ')': 'open', x: 'cross' };
const message = /^([^<>:,;+]+?)\s*(<<)?(--?)(>>|>|\)|x(?![^:]*-[->)]))\s*([+-]?)\s*([^<>:,;+]+?)\s*:(.*)$/;
const declaration = /^(participant|actor)\s+([^@]+?)(?:\s+as\s+(.+))?$/i;
const note = /^note\s+(left|right|over)(?:\s+of)?\s+([^:,]+?)(?:\s*,\s*([^:,]+?))?\s*:(.*)$/i;

/** `()` at an end of a message connects it to the middle of a lifeline. */
const centralConnection = /^[^:]*(?:\(\)\s*[-<]|[>x)]\s*\(\))/;

/** Reads a sequence diagram, and throws at the first thing in it that could not be drawn. */
export function readSequence({ statements }: DiagramSource): Sequence {
  const sequence: Sequence = { participants: [], steps: [] };
  const { participants, steps } = sequence;
  const ids: string[] = [];
  const placeOf = (id: string): number => {
    if (!ids.includes(id)) participants[ids.push(id) - 1] = { lines: plainLines(id), isPerson: false };
    return ids.indexOf(id);
  };
  const open: Statement[] = [];
  // These name a participant without giving it a place, so theirs is known only at the end.
  const activations = new Map<{ at: number }, string>();
  const numbering = { next: 1, step: 1, isShown: false };

  for (const statement of statements.flatMap(splitStatements)) {
    const { text } = statement;
    const [, keyword = '', rest = ''] = /^(\w+)(?::?\s+(?![-<])(.*))?$/.exec(text) ?? [];
    let found: RegExpExecArray | null;
    if ((found = declaration.exec(text))) {
      const [, kind = '', id = '', label] = found;
      const isPerson = kind.toLowerCase() === 'actor';
      if (label || !ids.includes(id)) participants[placeOf(id)] = { lines: linesOf(label ?? id), isPerson };
    } else if ((found = note.exec(text))) {
      const [, side = '', one = '', other = one, label = ''] = found;
      const [first = 0, last = 0] = [placeOf(one), placeOf(other)].sort((a, b) => a - b);
      steps.push({ type: 'note', first, last, side: side.toLowerCase() as 'over', lines: linesOf(label) });
    } else if (/^(?:loop|alt|opt|par|critical|break|rect)$/.test(keyword)) {
      open.push(statement);
      if (keyword === 'rect')
        steps.push({ type: 'open', keyword: '', label: '', color: isColor(rest) ? rest : 'gray' });
      else steps.push({ type: 'open', keyword, label: linesOf(rest).join(' ') });
    } else if (/^(?:else|and|option)$/.test(keyword) && open.length > 0) {
      steps.push({ type: 'divide', label: linesOf(rest).join(' ') });
    } else if (text === 'end' && open.pop()) {
      steps.push({ type: 'close' });
    } else if ((keyword === 'activate' || keyword === 'deactivate') && rest) {
      const step: Step = { type: keyword, at: -1 };
      steps.push(step);
      activations.set(step, rest);
    } else if (keyword === 'autonumber' && /^(?:off|[\d.\s]*)$/.test(rest)) {
      const [start, step = 1] = rest.match(/\d*\.?\d+/g)?.map(Number) ?? [];
      if (start !== undefined) Object.assign(numbering, { next: start || numbering.next, step });
      numbering.isShown = rest !== 'off';
    } else if (keyword === 'title') {
      sequence.title = linesOf(rest).join(' ');
    } else if (!/^(?:create|destroy|box|links?)$/.test(keyword) && (found = message.exec(text))) {
      if (centralConnection.test(text)) throw unsupported(statement);
      const [, sender = '', back, dashes, head = '', activation, receiver = '', label = ''] = found;
      const [from, to] = [placeOf(sender), placeOf(receiver)];
      const lines = linesOf(label);
      if (numbering.isShown) lines[0] = `${Number(numbering.next.toFixed(2))}. ${lines[0]}`;
      // Messages are counted also while their numbers are not shown.
      numbering.next += numbering.step;
      steps.push({
        type: 'message',
        from,
        to,
        lines,
        isDashed: dashes === '--',
        head: heads[head] ?? 'none',
        isTwoWay: Boolean(back),
      });
      if (activation === '+') steps.push({ type: 'activate', at: to });
      if (activation === '-') steps.push({ type: 'deactivate', at: from });
    } else {
      throw unsupported(statement);
    }
  }
  if (open[0]) throw unclosed(open[0]);
  for (const [step, id] of activations) step.at = ids.indexOf(id);
  return sequence;
}

/** A `;` ends a statement, unless it ends an entity. */
function splitStatements({ text, line }: Statement): Statement[] {
  const statements = text
    .split(/(?<![#&]\w+);/)
    .map((part) => ({ text: part.trim(), line }))
    .filter((part) => part.text && !/^(?:#|%%)/.test(part.text));
  // Mermaid takes the rest for a comment, which is seldom what the author of `C#` or `issue #12` means.
  const cut = statements.find(
    (part) => !part.text.startsWith('rect') && part.text.replace(entity, '').includes('#'),
  );
  if (cut) throw unsupported(cut, "ends at its '#' in Mermaid, where that sign is written '#35;'");
  return statements;
}

/** Long lines are always wrapped here, whatever `wrap:` or `nowrap:` asks. */
function linesOf(label: string): string[] {
  return plainLines(label.replace(/^\s*:?(?:no)?wrap:/, ''));
}

/** The messages and notes in words, for screen readers. */
export function summarize({ participants, steps }: Sequence): string[] {
  const nameOf = (place: number): string => participants[place]?.lines.join(' ') ?? '';
  return steps.flatMap((step) => {
    if (step.type === 'message') return `${nameOf(step.from)} → ${nameOf(step.to)}: ${step.lines.join(' ')}`;
    if (step.type === 'note') return `${nameOf(step.first)}: ${step.lines.join(' ')}`;
    if (step.type === 'open' && step.keyword) return `${step.keyword} ${step.label}`;
    return step.type === 'divide' ? step.label : [];
  });
}

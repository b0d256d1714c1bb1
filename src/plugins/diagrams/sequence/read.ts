import { isColor } from '../colors.ts';
import { plainLines, plainText } from '../labels.ts';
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
  let numbering: { next: number; step: number } | undefined;

  for (const statement of statements) {
    const text = statement.text.replace(/(?<![#&]\w+);$/, '');
    const [, keyword = '', rest = ''] = /^(\w+)(?::?\s+(?![-<])(.*))?$/.exec(text) ?? [];
    let found: RegExpExecArray | null;
    if ((found = declaration.exec(text))) {
      const [, kind = '', id = '', label = id] = found;
      participants[placeOf(id)] = { lines: plainLines(label), isPerson: kind.toLowerCase() === 'actor' };
    } else if ((found = note.exec(text))) {
      const [, side = '', one = '', other = one, label = ''] = found;
      const [first = 0, last = 0] = [placeOf(one), placeOf(other)].sort((a, b) => a - b);
      steps.push({ type: 'note', first, last, side: side.toLowerCase() as 'over', lines: plainLines(label) });
    } else if (/^(?:loop|alt|opt|par|critical|break|rect)$/.test(keyword)) {
      open.push(statement);
      if (keyword === 'rect')
        steps.push({ type: 'open', keyword: '', label: '', color: isColor(rest) ? rest : 'gray' });
      else steps.push({ type: 'open', keyword, label: plainText(rest) });
    } else if (/^(?:else|and|option)$/.test(keyword) && open.length > 0) {
      steps.push({ type: 'divide', label: plainText(rest) });
    } else if (text === 'end' && open.pop()) {
      steps.push({ type: 'close' });
    } else if ((keyword === 'activate' || keyword === 'deactivate') && rest) {
      steps.push({ type: keyword, at: placeOf(rest) });
    } else if (keyword === 'autonumber') {
      const [next = 1, step = 1] = rest.match(/\d+/g)?.map(Number) ?? [];
      numbering = rest === 'off' ? undefined : { next, step };
    } else if (keyword === 'title') {
      sequence.title = plainText(rest);
    } else if (!/^(?:create|destroy|box|links?)$/.test(keyword) && (found = message.exec(text))) {
      const [, sender = '', back, dashes, head = '', activation, receiver = '', label = ''] = found;
      const [from, to] = [placeOf(sender), placeOf(receiver)];
      const lines = plainLines(numbering ? `${numbering.next}. ${label.trim()}` : ` ${label}`);
      if (numbering) numbering.next += numbering.step;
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
  return sequence;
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

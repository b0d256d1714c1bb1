import { libraryLabel, plainText } from '../labels.ts';
import type { Rewritten } from '../library.ts';
import { unclosed, unsupported, type DiagramSource, type Statement } from '../statements.ts';

const name = String.raw`[\p{L}\w]+`;
const transition = new RegExp(
  String.raw`^(\[\*\]|${name})\s*-->\s*(\[\*\]|${name})\s*(?::(?!::)\s*(.+))?$`,
  'u',
);
const declaration = new RegExp(String.raw`^state\s+(?:"([^"]+)"\s+as\s+)?(${name})\s*(\{)?$`, 'u');
const description = new RegExp(String.raw`^(${name})\s*(?::(?!::)\s*(.+))?$`, 'u');

export function rewriteStates({ statements }: DiagramSource): Rewritten {
  const descriptions = new Map<string, string[]>();
  const composites = new Set<string>();
  const open: Statement[] = [];
  const body: string[] = [];
  const transitions: { from: string; to: string; label?: string }[] = [];
  const describe = (id: string, text?: string): void => {
    descriptions.set(id, [...(descriptions.get(id) ?? []), ...(text ? [text] : [])]);
  };

  for (const statement of statements) {
    const text = statement.text.replace(/;$/, '');
    const [, from, to, label] = transition.exec(text) ?? [];
    const [, alias, declared, brace] = declaration.exec(text) ?? [];
    const [, described, words] = description.exec(text) ?? [];
    const id = declared ?? described;
    if (from && to) {
      for (const state of [from, to]) if (state !== '[*]') describe(state);
      transitions.push({ from, to, label });
      body.push(`${from} --> ${to}${label ? ` : ${libraryLabel(label)}` : ''}`);
    } else if (id && brace) {
      describe(id, alias);
      composites.add(id);
      open.push(statement);
      body.push(`state "${libraryLabel(alias ?? id)}" as ${id} {`);
    } else if (id) {
      describe(id, alias ?? words);
      if (!composites.has(id)) body.push(`${id} : ${id}`);
    } else if (text === '}' ? open.pop() : /^direction\s+(?:T[BD]|BT|LR|RL)$/.test(text)) {
      body.push(text);
    } else {
      throw unsupported(statement);
    }
  }
  if (open[0]) throw unclosed(open[0]);

  const labelOf = (id: string): string => descriptions.get(id)?.join('<br>') || id;
  const states = [...descriptions.keys()];
  // The library numbers each start and end.
  const counts = { _start: 0, _end: 0 };
  const idOf = (state: string, kind: keyof typeof counts): string =>
    state !== '[*]' ? state : `${kind}${++counts[kind] > 1 ? counts[kind] : ''}`;
  const textOf = (state: string): string => (state === '[*]' ? '●' : plainText(labelOf(state)));
  return {
    // The library keeps the label that a state has where it first meets it.
    lines: [
      'stateDiagram-v2',
      ...states.filter((id) => !composites.has(id)).map((id) => `${id} : ${libraryLabel(labelOf(id))}`),
      ...body,
    ],
    labels: [...states.map(textOf), ...transitions.map(({ label = '' }) => plainText(label))],
    edges: transitions.map(({ from, to }) => ({ from: idOf(from, '_start'), to: idOf(to, '_end') })),
    summary: transitions.map(
      ({ from, to, label }) => `${textOf(from)} → ${textOf(to)}${label ? `: ${plainText(label)}` : ''}`,
    ),
  };
}

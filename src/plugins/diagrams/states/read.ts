import { entity, fromMarkdown } from '../labels.ts';
import { unclosed, unsupported, type DiagramSource, type Statement } from '../statements.ts';

export interface State {
  name: string;
  descriptions: string[];
  parent?: State;
  direction?: string;
}

/** What `[*]` stands for. The diagram and each composite state have at most one start and one end. */
export type Dot = 'start' | 'end';

export interface Transition {
  from: State;
  to: State;
  label: string;
  statement: Statement;
}

interface StateDiagram {
  /** Stands for the whole diagram, as the parent of its outermost states. */
  root: State;
  states: State[];
  transitions: Transition[];
}

const name = String.raw`[\p{L}\w]+`;
const transition = new RegExp(
  String.raw`^(\[\*\]|${name})\s*-->\s*(\[\*\]|${name})\s*(?::(?!::)\s*(.+))?$`,
  'u',
);
const declaration = new RegExp(String.raw`^state\s+(?:"([^"]+)"\s+as\s+)?(${name})\s*(\{)?$`, 'u');
const description = new RegExp(String.raw`^(${name})\s*(?::(?!::)\s*(.+))?$`, 'u');

export function isDot({ name }: State): boolean {
  return name === '[*]';
}

/** Reads a state diagram, and throws at the first thing in it that could not be drawn. */
export function readStates({ statements }: DiagramSource): StateDiagram {
  const root: State = { name: '', descriptions: [] };
  const states = new Map<string, State>();
  const transitions: Transition[] = [];
  const open: { state: State; statement: Statement }[] = [];
  const scope = (): State => open.at(-1)?.state ?? root;
  const isIn = (inner: State | undefined, outer: State): boolean =>
    inner === outer || (!!inner && isIn(inner.parent, outer));

  const mention = (name: string, dot?: Dot): State => {
    const key = name === '[*]' ? `${dot} of ${scope().name}` : name;
    const state = states.get(key) ?? { name, descriptions: [], parent: root };
    states.set(key, state);
    // A state belongs to the last composite state that names it.
    if (scope() !== root && !isIn(scope(), state)) state.parent = scope();
    return state;
  };

  for (const statement of statements) {
    const { text } = statement;
    // To Mermaid a `;` here is a state, or part of a state's name.
    if (
      text
        .replace(/"[^"]*"/, '')
        .replace(entity, '')
        .includes(';')
    )
      throw unsupported(statement);
    const [, from, to, label = ''] = transition.exec(text) ?? [];
    const [, alias, declared, brace] = declaration.exec(text) ?? [];
    const [, described, words] = description.exec(text) ?? [];
    const direction = /^direction\s+(T[BD]|BT|LR|RL)$/.exec(text)?.[1];
    const name = declared ?? described;
    if (from && to) {
      transitions.push({
        from: mention(from, 'start'),
        to: mention(to, 'end'),
        label: fromMarkdown(label),
        statement,
      });
    } else if (name) {
      const state = mention(name);
      const added = alias ?? words;
      if (added) state.descriptions.push(added);
      if (brace) open.push({ state, statement });
    } else if (direction) {
      scope().direction = direction;
    } else if (text !== '}' || !open.pop()) {
      throw unsupported(statement);
    }
  }
  if (open[0]) throw unclosed(open[0].statement);
  return { root, states: [...states.values()], transitions };
}

import {
  mostEdges,
  tooLarge,
  unclosed,
  unsupported,
  type DiagramSource,
  type Statement,
} from '../statements.ts';

export interface FlowNode {
  label: string;
  /** The brackets around its label, which give its shape. */
  brackets: readonly [string, string];
}

export interface Link {
  from: string;
  to: string;
  label?: string;
  stroke: 'solid' | 'dotted' | 'thick' | 'invisible';
  heads: 0 | 1 | 2;
}

export interface Subgraph {
  id: string;
  label: string;
  direction?: string;
  /** The ids of its nodes and subgraphs. */
  members: string[];
}

export interface Flowchart {
  direction: string;
  nodes: Map<string, FlowNode>;
  links: Link[];
  /** Inner ones first. */
  subgraphs: Subgraph[];
  /** Lists of declarations, by `node ID`, `class NAME` or `link NUMBER`. */
  styles: Map<string, string[]>;
  classes: Map<string, string[]>;
}

/** Longer ones first. */
const shapes = [
  ...[
    ['(((', ')))'],
    ['([', '])'],
    ['((', '))'],
    ['[[', ']]'],
    ['[(', ')]'],
    ['{{', '}}'],
  ],
  ...[
    ['[/', '\\]'],
    ['[\\', '/]'],
    ['[/', '/]'],
    ['[\\', '\\]'],
    ['[', ']'],
    ['(', ')'],
    ['{', '}'],
    ['>', ']'],
  ],
] as [string, string][];

const nodeId = /^[\p{L}\p{N}_]+(?:[-./][\p{L}\p{N}_]+)*/u;
const plainLink = /^(<?)(-{2,}>|-{3,}|={2,}>|={3,}|-?\.+->?|~{3,})(?![ox]\s)\s*(?:\|("[^"]*"|[^|]*)\|)?/;
const linkAroundText =
  /^(<?)(?:--|==|-\.)(?![ox]\s)\s*("[^"]*"|[^"]+?)\s*(-{2,}>|-{3,}|={2,}>|={3,}|-?\.+->?)/;

/** Reads a flowchart, and throws at the first thing in it that could not be drawn. */
export function readFlowchart({ header, statements }: DiagramSource): Flowchart {
  const [first = header, ...others] = splitStatements([header, ...statements]);
  const [start, direction = 'TB'] = /^(?:graph|flowchart)(?:\s+(T[BD]|BT|LR|RL))?$/.exec(first.text) ?? [];
  if (!start) throw unsupported(first);
  const chart: Flowchart = {
    direction,
    nodes: new Map(),
    links: [],
    subgraphs: [],
    styles: new Map(),
    classes: new Map(),
  };
  const open: { subgraph: Subgraph; statement: Statement }[] = [];

  for (const statement of others) {
    const { text } = statement;
    const current = open.at(-1)?.subgraph;
    const turn = /^direction\s+(T[BD]|BT|LR|RL)$/.exec(text)?.[1];
    if (/^subgraph(?:\s|$)/.test(text)) {
      open.push({ subgraph: readSubgraph(text.slice('subgraph'.length).trim(), statement), statement });
    } else if (text === 'end') {
      if (!current) throw unsupported(statement);
      open.pop();
      // A node belongs to the first subgraph to end that names it.
      const taken = new Set(chart.subgraphs.flatMap(({ members }) => members));
      current.members = [...new Set(current.members)].filter((id) => !taken.has(id) && id !== current.id);
      chart.subgraphs.push(current);
      open.at(-1)?.subgraph.members.push(current.id);
    } else if (turn) {
      if (current) current.direction = turn;
    } else if (!readStyle(text, chart)) {
      const named = readChain(statement, chart);
      current?.members.push(...named);
    }
  }
  if (open[0]) throw unclosed(open[0].statement);
  for (const { id } of chart.subgraphs) chart.nodes.delete(id);
  return chart;
}

/** A quoted label may go on in the next line, and a `;` outside labels ends a statement. */
function splitStatements(lines: Statement[]): Statement[] {
  const joined: Statement[] = [];
  for (const line of lines) {
    const last = joined.at(-1);
    if (last && last.text.split('"').length % 2 === 0) last.text += `\n${line.text}`;
    else joined.push({ ...line });
  }
  return joined.flatMap(({ text, line }) =>
    (text.match(/%%.*|(?:"[^"]*"|\[[^\]"]*\]|\|[^|"]*\||[#&][a-z]+;(?!\s*$)|(?!%%)[^;])+/g) ?? [])
      .map((part) => ({ text: part.trim(), line }))
      .filter((part) => part.text && !part.text.startsWith('%%')),
  );
}

function readSubgraph(text: string, { line }: Statement): Subgraph {
  const [, id = text || `line ${line}`, label = text] = /^([^\s["]+)\s*\[([^]*)\]$/.exec(text) ?? [];
  return { id, label, members: [] };
}

function append(map: Map<string, string[]>, key: string, value: string): void {
  map.set(key, [...(map.get(key) ?? []), value]);
}

/** Returns whether the statement was about style. */
function readStyle(text: string, { styles, classes }: Flowchart): boolean {
  const [, keyword, names = '', value = ''] =
    /^(style|classDef|linkStyle|class)\s+(\w[^\s,]*(?:,\s*[^\s,]+)*)\s+(.+)$/.exec(text) ?? [];
  if (!keyword) return false;
  for (const name of names.split(/,\s*/)) {
    if (keyword === 'class') append(classes, name, value);
    else
      append(
        styles,
        `${keyword === 'style' ? 'node' : keyword === 'classDef' ? 'class' : 'link'} ${name}`,
        value,
      );
  }
  return true;
}

/** Reads nodes and the links between them, as in `A & B --> C[Label] --> D`. Returns the nodes' ids. */
function readChain(statement: Statement, chart: Flowchart): string[] {
  let rest = statement.text;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    const found = pattern.exec(rest);
    if (found) rest = rest.slice(found[0].length).trimStart();
    return found;
  };
  const takeShape = (): FlowNode | undefined => {
    for (const brackets of shapes) {
      const [opening, closing] = brackets;
      if (!rest.startsWith(opening)) continue;
      const inside = rest.slice(opening.length);
      const label =
        /^\s*"[^"]*"\s*/.exec(inside)?.[0] ?? inside.slice(0, Math.max(0, inside.indexOf(closing)));
      const runsOn = !label.includes('"') && label.includes(']');
      if (runsOn || !inside.startsWith(closing, label.length)) continue;
      rest = inside.slice(label.length + closing.length).trimStart();
      return { label, brackets };
    }
    return undefined;
  };
  const takeNodes = (): string[] => {
    const id = take(nodeId)?.[0];
    if (id === undefined) throw unsupported(statement);
    chart.nodes.set(id, takeShape() ?? chart.nodes.get(id) ?? { label: id, brackets: ['[', ']'] });
    const className = take(/^:::(\w+(?:-\w+)*)/)?.[1];
    if (className) append(chart.classes, id, className);
    return take(/^&/) ? [id, ...takeNodes()] : [id];
  };
  const takeLink = (): Omit<Link, 'from' | 'to'> => {
    const plain = take(plainLink);
    const around = plain ? null : take(linkAroundText);
    const [back, arrow, label] = plain
      ? [plain[1], plain[2], plain[3]]
      : [around?.[1], around?.[3], around?.[2]];
    if (!arrow || (back && !arrow.endsWith('>'))) throw unsupported(statement);
    const stroke = arrow.includes('.')
      ? 'dotted'
      : arrow.includes('=')
        ? 'thick'
        : arrow.includes('~')
          ? 'invisible'
          : 'solid';
    return { label, stroke, heads: back ? 2 : arrow.endsWith('>') ? 1 : 0 };
  };

  let sources = takeNodes();
  const named = [...sources];
  while (rest) {
    const link = takeLink();
    const targets = takeNodes();
    for (const from of sources) for (const to of targets) chart.links.push({ ...link, from, to });
    if (chart.links.length > mostEdges) throw tooLarge();
    named.push(...targets);
    sources = targets;
  }
  return named;
}

import { unquoted } from '../labels.ts';
import { checkCount, unclosed, unsupported, type DiagramSource, type Statement } from '../statements.ts';
import { readChain, type Link, type Shape } from './chain.ts';

export interface Subgraph {
  id: string;
  label: string;
  direction?: string;
  /** The ids of its nodes and subgraphs. */
  members: string[];
}

export interface Flowchart {
  direction: string;
  nodes: Map<string, Shape>;
  links: Link[];
  /** Inner ones first. */
  subgraphs: Subgraph[];
  /** Lists of declarations, by `style ID`, `classDef NAME` or `linkStyle NUMBER`. */
  styles: Map<string, string[]>;
  classes: Map<string, string[]>;
}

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
      const { mentions, links } = readChain(statement);
      for (const { id, shape, className } of mentions) {
        addNode(chart, id, shape);
        if (className) append(chart.classes, id, className);
        current?.members.push(id);
      }
      chart.links.push(...links);
      checkCount(chart.links.length, 'links');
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
  const [, id, title = text] = /^([^\s["]+)\s*\[([^]*)\]$/.exec(text) ?? [];
  const label = unquoted(title);
  // A title of one word is also its id.
  return { id: id ?? (/^\S+$/.test(label) ? label : `line ${line}`), label, members: [] };
}

function addNode({ nodes }: Flowchart, id: string, shape?: Shape): void {
  nodes.set(id, shape ?? nodes.get(id) ?? { label: id, brackets: ['[', ']'] });
}

function append(map: Map<string, string[]>, key: string, value: string): void {
  map.set(key, [...(map.get(key) ?? []), value]);
}

/** Returns whether the statement was about style. */
function readStyle(text: string, chart: Flowchart): boolean {
  const [, keyword, names = '', value = ''] =
    /^(style|classDef|linkStyle|class)\s+(\w[^\s,]*(?:,\s*[^\s,]+)*)\s+(.+)$/.exec(text) ?? [];
  if (!keyword) return false;
  for (const name of names.split(/,\s*/)) {
    if (keyword === 'style') addNode(chart, name);
    if (keyword === 'class') append(chart.classes, name, value);
    else append(chart.styles, `${keyword} ${name}`, value);
  }
  return true;
}

import { unquoted } from '../labels.ts';
import { checkCount, unsupported, type Statement } from '../statements.ts';

export interface Shape {
  label: string;
  /** The brackets around the label. */
  brackets: readonly [string, string];
}

/** A node, where a statement names it. */
interface Mention {
  id: string;
  shape?: Shape;
  className?: string;
}

export interface Link {
  from: string;
  to: string;
  label: string;
  stroke: 'solid' | 'dotted' | 'thick' | 'invisible';
  /** None, one at its end, or one at each. */
  heads: number;
}

/** Longer ones first. */
const shapes =
  String.raw`((( )))  ([ ])  (( ))  [[ ]]  [( )]  {{ }}  [/ \]  [\ /]  [/ /]  [\ \]  [ ]  ( )  { }  > ]`
    .split('  ')
    .map((pair) => pair.split(' ') as [string, string]);
/** An ellipse, `(-text-)`, and a box with properties, `[|name:value|text]`. */
const unsupportedShape = /^(?:\(-|\[\|)/;

/** To Mermaid, `A&B` is one id. */
const nodeId = /^[\p{L}\p{N}_]+(?:[-./&][\p{L}\p{N}_]+)*/u;

const text = String.raw`\s*(?<label>"[^"]*"|[^"]+?)\s*`;
const linkPatterns = [
  String.raw`(?<line>-{2,}>|-{3,}|={2,}>|={3,}|-?\.+->?|~{3,})(?:\s*\|(?<label>"[^"]*"|[^|]*)\|)?`,
  String.raw`--${text}(?<line>-{2,}>|-{3,})`,
  String.raw`==${text}(?<line>={2,}>|={3,})`,
  String.raw`-\.${text}(?<line>-?\.+->?)`,
].map((pattern) => new RegExp(`^<?${pattern}`));
/** An `o` or `x` that touches a link is a head to Mermaid, even in a word: `A--oven-->B` has a node called `ven`. */
const circleOrCross = /(?:--|==|\.-)[ox]|[ox](?:--|==|-?\.+-)/;

/** Reads nodes and the links between them, as in `A & B --> C[Label] --> D`. */
export function readChain(statement: Statement): { mentions: Mention[]; links: Link[] } {
  let rest = statement.text;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    const found = pattern.exec(rest);
    if (found) rest = rest.slice(found[0].length).trimStart();
    return found;
  };

  const takeShape = (): Shape | undefined => {
    if (unsupportedShape.test(rest)) throw unsupported(statement);
    for (const brackets of shapes) {
      const [opening, closing] = brackets;
      if (!rest.startsWith(opening)) continue;
      const inside = rest.slice(opening.length);
      const label =
        /^\s*"[^"]*"\s*/.exec(inside)?.[0] ?? inside.slice(0, Math.max(0, inside.indexOf(closing)));
      const runsOn = !label.includes('"') && label.includes(']');
      if (runsOn || !inside.startsWith(closing, label.length)) continue;
      rest = inside.slice(label.length + closing.length).trimStart();
      return { label: unquoted(label), brackets };
    }
    return undefined;
  };

  const takeNodes = (): Mention[] => {
    const id = take(nodeId)?.[0];
    if (id === undefined) throw unsupported(statement);
    const mention = { id, shape: takeShape(), className: take(/^:::(\w+(?:-\w+)*)/)?.[1] };
    return take(/^&/) ? [mention, ...takeNodes()] : [mention];
  };

  const takeLink = (): Omit<Link, 'from' | 'to'> => {
    const found = linkPatterns.map((pattern) => pattern.exec(rest)).find(Boolean);
    const { line, label = '' } = found?.groups ?? {};
    const isTwoWay = rest.startsWith('<');
    if (!found || !line || (isTwoWay && !line.endsWith('>'))) throw unsupported(statement);
    const withNextLetter = rest.slice(0, found[0].length + 1).replace(/"[^"]*"|\|[^|]*\|/g, ' ');
    if (circleOrCross.test(withNextLetter))
      throw unsupported(statement, "has an 'o' or 'x' against a link, which is not supported");
    rest = rest.slice(found[0].length).trimStart();
    const heads = isTwoWay ? 2 : Number(line.endsWith('>'));
    return { label: unquoted(label).trim(), stroke: strokeOf(line), heads };
  };

  let sources = takeNodes();
  const mentions = [...sources];
  const links: Link[] = [];
  while (rest) {
    const link = takeLink();
    const targets = takeNodes();
    checkCount(links.length + sources.length * targets.length, 'links');
    for (const from of sources) for (const to of targets) links.push({ ...link, from: from.id, to: to.id });
    mentions.push(...targets);
    sources = targets;
  }
  return { mentions, links };
}

function strokeOf(line: string): Link['stroke'] {
  if (line.includes('.')) return 'dotted';
  if (line.includes('=')) return 'thick';
  return line.includes('~') ? 'invisible' : 'solid';
}

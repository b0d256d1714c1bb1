import type { Element, Properties } from 'hast';
import { h, s } from 'hastscript';
import { createHash } from 'node:crypto';
import { warning, type UnplacedDiagnostic } from '../../diagnostics/diagnostic.ts';
import { walkHast } from '../tree/walk.ts';
import type { Words } from '../words.ts';
import { rewriteClasses } from './classes.ts';
import { rewriteEntities } from './entities.ts';
import { rewriteFlowchart } from './flowchart/rewrite.ts';
import { drawWithLibrary } from './library/draw.ts';
import type { LibraryInput } from './library/input.ts';
import { drawSequence } from './sequence/draw.ts';
import { readSequence, summarize } from './sequence/read.ts';
import { CannotDraw, readSource, type DiagramSource } from './statements.ts';
import { rewriteStates } from './states/rewrite.ts';

interface Settings {
  /** Tells this diagram from the page's others. */
  number: number;
  /** The fence's title and attributes. */
  title?: string;
  properties: Properties & { className: string[] };
  words: Words;
  warn: (diagnostic: UnplacedDiagnostic) => void;
}

interface Drawn {
  svg: Element;
  summary: string[];
  title?: string;
}

const rewriters = new Map<string, (source: DiagramSource) => LibraryInput>([
  ['graph', rewriteFlowchart],
  ['flowchart', rewriteFlowchart],
  ['stateDiagram', rewriteStates],
  ['classDiagram', rewriteClasses],
  ['erDiagram', rewriteEntities],
]);

/** The figure for a `mermaid` fence. If it cannot be drawn in full, there is none, and a warning says why. */
export function renderDiagram(code: string, settings: Settings): Element | undefined {
  try {
    const source = readSource(code);
    // Another page's diagrams may be shown beside this one, so its number alone would not make its ids unique.
    const hash = createHash('sha256').update(code).digest('hex').slice(0, 6);
    return figureOf(draw(source), source, `tt-${hash}-${settings.number}-`, settings);
  } catch (thrown) {
    if (!(thrown instanceof CannotDraw)) throw thrown;
    const hint =
      "Rewrite that part, or use an image. To show the source with no warning, name the language 'mmd'.";
    settings.warn(warning('undrawn-diagram', `this diagram is shown as code, since ${thrown.message}`, hint));
    return undefined;
  }
}

function draw(source: DiagramSource): Drawn {
  const { header, statements } = source;
  const [, kind = '', rest] = /^([^\s;]*?)(?:-v2)?(?:[\s;]+(.*))?$/.exec(header.text) ?? [];
  const rewrite = rewriters.get(kind);
  if (!rewrite && kind !== 'sequenceDiagram')
    throw new CannotDraw(`'${kind}' is not a flowchart or a sequence, state, class or ER diagram`);
  if (rest && rewrite !== rewriteFlowchart) statements.unshift({ ...header, text: rest });
  if (rewrite) {
    const input = rewrite(source);
    if (input.labels.length === 0) throw new CannotDraw('it is empty');
    return { svg: drawWithLibrary(input), summary: input.summary };
  }
  const sequence = readSequence(source);
  if (sequence.participants.length === 0) throw new CannotDraw('it is empty');
  return { svg: drawSequence(sequence), summary: summarize(sequence), title: sequence.title };
}

function figureOf(drawn: Drawn, source: DiagramSource, idPrefix: string, settings: Settings): Element {
  const { svg, summary } = drawn;
  const title = settings.title ?? source.title ?? drawn.title;
  prefixIds(svg, idPrefix);
  Object.assign(svg.properties, {
    role: 'img',
    ariaLabel: source.name ?? title ?? settings.words('diagram'),
    // The stylesheet sizes the drawing in `em`, since a strict Content Security Policy allows no `style`.
    fontSize: Math.ceil(Number(svg.properties.width)),
  });
  svg.children.unshift(s('desc.tt-unseen', source.description ?? summary.join('; ')));
  return h(
    'figure',
    { ...settings.properties, className: ['tt-diagram', ...settings.properties.className] },
    [
      title ? h('figcaption', title) : undefined,
      // What may scroll sideways must be reachable by keyboard.
      h('div', { tabIndex: 0 }, svg),
    ],
  );
}

function prefixIds(svg: Element, prefix: string): void {
  walkHast(svg, (node) => {
    if (node.type !== 'element') return;
    const { properties } = node;
    if (properties.id) properties.id = prefix + String(properties.id);
    for (const name of ['markerStart', 'markerEnd'])
      if (properties[name]) properties[name] = String(properties[name]).replace('#', `#${prefix}`);
  });
}

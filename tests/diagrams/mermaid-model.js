import { fromHtml } from 'hast-util-from-html';
import { toString } from 'hast-util-to-string';
import mermaid from 'mermaid';

// `prepare` is public, but the types of its models are not. These were read from Mermaid 13.0.0: parser/model.d.ts in
// @mermaid-js/diagram-flowchart, -state, -class and -er, and model.d.ts in @mermaid-js/diagram-sequence.

/**
 * What Mermaid's parser finds in a diagram. It rejects if Mermaid does.
 *
 * A sequence diagram gives `participants`, `steps` and `activations`. The others give `boxes`, each with its `texts` and
 * its `parent`, and `links`, each with two `ends`, a `stroke` and a `label`.
 */
export async function modelOf(code) {
  const { diagramType, parse } = await mermaid.prepare(code);
  const kind = /flowchart|state|class|er|sequence/.exec(diagramType)[0];
  return { flowchart, state, class: classes, er: entities, sequence }[kind](parse.model);
}

/** A label as a reader sees it, without its spaces, which depend on where lines are broken. */
export function shown(label = '', isMarkdown = false) {
  const markdown = /^"`([^]*)`"$/.exec(label)?.[1] ?? (isMarkdown ? label.replaceAll('`', '') : undefined);
  const html = (markdown?.replace(/(?<!\w)(\*\*?|__?)(?=\S)(.+?)\1(?!\w)/g, '$2') ?? label)
    .replace(/<\/?(?:b|i|br|code|small)\s*\/?>|\\n/g, '')
    .replaceAll('<', '&lt;');
  return toString(fromHtml(html, { fragment: true })).replace(/\s/g, '');
}

function withGenerics(text) {
  const replaced = text.replace(/(\w)~([^~]*(?:<.*>)?)~(?!\w)/, '$1<$2>');
  return replaced === text ? text : withGenerics(replaced);
}

function flowchart({ vertices, subgraphs, edges }) {
  const labels = new Map([
    ...vertices.map(({ id, text }) => [id, text]),
    ...subgraphs.map(({ id, title }) => [id, title]),
  ]);
  const marked = ({ text, labelType }) => shown(text, labelType === 'markdown');
  const boxes = [...labels].map(([id, text]) => {
    const { labelType } = [...subgraphs, ...vertices].find((each) => each.id === id);
    const parent = subgraphs.find(({ nodes }) => nodes.includes(id))?.id;
    return { id, texts: [marked({ text, labelType })], parent };
  });
  const links = edges.map((edge) => {
    const head = edge.type
      .replace(/.*arrow_/, '')
      .replace('point', 'arrow')
      .replace('open', 'none');
    return {
      ends: [
        { id: edge.start, mark: edge.type.startsWith('double') ? head : 'none' },
        { id: edge.end, mark: head },
      ],
      stroke: edge.stroke,
      label: marked(edge),
    };
  });
  return { boxes, links };
}

function state({ states, transitions }) {
  const textOf = ({ id, kind, descriptions }) =>
    ({ start: '●', end: '◉' })[kind] ??
    (descriptions.map((line) => shown(line, true)).join('') || shown(id, true));
  return {
    boxes: states.map((each) => ({ id: each.id, texts: [textOf(each)], parent: each.parent })),
    links: transitions.map(({ from, to, label }) => ({
      ends: [
        { id: from, mark: 'none' },
        { id: to, mark: 'arrow' },
      ],
      stroke: 'normal',
      label: shown(label, true),
    })),
  };
}

function classes({ classes, relations }) {
  const rowOf = ({ kind, visibility, name, parameters, returnType, classifier }) => {
    const result = returnType && `:${returnType.replace(/^:/, '')}`;
    const text = kind === 'method' ? `${name}(${parameters})${result}` : name;
    return visibility + shown(withGenerics(text)) + classifier;
  };
  const endOf = ({ id, type, multiplicity }) => ({ id, mark: type, text: shown(multiplicity) });
  return {
    boxes: classes.map(({ id, label, type, annotations, attributes, methods }) => ({
      id,
      texts: [
        shown(label + (type && `<${withGenerics(type)}>`)),
        ...annotations.map((annotation) => shown(`<<${annotation}>>`)),
        ...[...attributes, ...methods].map(rowOf),
      ],
    })),
    links: relations.map(({ start, end, line, label }) => ({
      ends: [start, end].map(endOf),
      stroke: line === 'solid' ? 'normal' : line,
      label: shown(label),
    })),
  };
}

function entities({ entities, relationships }) {
  const cellsOf = ({ keys, type, name, comment }) => [
    ...(keys.length > 0 ? [keys.join()] : []),
    shown(withGenerics(type)),
    name + (comment && `(${shown(comment, true)})`),
  ];
  return {
    boxes: entities.map(({ name, attributes }) => ({
      id: name,
      texts: [shown(name, true), ...attributes.flatMap(cellsOf)],
    })),
    links: relationships.map(({ from, to, identifying, label }) => ({
      ends: [from, to].map(({ name, cardinality }) => ({ id: name, mark: cardinality })),
      stroke: identifying ? 'normal' : 'dotted',
      label: shown(label, true),
    })),
  };
}

function sequence({ participants, statements }) {
  const place = (id) => participants.findIndex((each) => each.id === id);
  const activations = [];
  const counter = { number: 1, step: 1, visible: false };

  const stepsOf = (statement) => {
    const { kind, text } = statement;
    if (kind === 'autonumber') {
      counter.number = statement.start || counter.number;
      counter.step = statement.step || counter.step;
      counter.visible = statement.visible;
    }
    if (kind === 'activation' && statement.active) activations.push(place(statement.participant));
    if (kind === 'rect') return statement.statements.flatMap(stepsOf);
    if (kind === 'fragment') {
      const sections = statement.sections.flatMap(({ label, statements }, index) => [
        `section ${index === 0 ? statement.fragment : ''}${label && `[${shown(label)}]`}`,
        ...statements.flatMap(stepsOf),
      ]);
      return [...sections, 'end'];
    }
    if (kind === 'note') {
      const places = [...new Set(statement.participants.map(place))].sort();
      return `note ${statement.placement} ${places}: ${shown(text)}`;
    }
    if (kind !== 'message') return [];
    const { from, to, arrow, central, activation } = statement;
    if (activation === 'activate') activations.push(place(to));
    const number = counter.visible ? `${counter.number}.` : '';
    counter.number = Number((counter.number + counter.step).toFixed(2));
    return `${place(from)} ${arrow}${central ?? ''} ${place(to)}: ${number}${shown(text)}`;
  };

  return {
    participants: participants.map(({ kind, label }) => `${kind} ${shown(label)}`),
    steps: statements.flatMap(stepsOf),
    activations: activations.filter((at) => at >= 0).sort(),
  };
}

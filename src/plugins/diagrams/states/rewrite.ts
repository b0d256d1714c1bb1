import { fromMarkdown, plainText } from '../labels.ts';
import { axisOf, innerDirection, libraryLabel, withFallback, type LibraryInput } from '../library/input.ts';
import { unsupported, type DiagramSource } from '../statements.ts';
import { isDot, readStates, type Dot, type State, type Transition } from './read.ts';

export function rewriteStates(source: DiagramSource): LibraryInput {
  const { root, states, transitions } = readStates(source);
  const members = Map.groupBy(states, ({ parent }) => parent);
  const labelOf = ({ name, descriptions }: State): string =>
    descriptions.map(fromMarkdown).join('<br>') || fromMarkdown(name);
  const textOf = (state: State): string => (isDot(state) ? '●' : plainText(labelOf(state)));

  // Each `[*]` is a new dot to the library, and is given the next of these ids (`parseStateDiagram` in parser.ts).
  // So only a dot's first transition names it so, in the composite state where it belongs, and the others use its id.
  const ids = new Map(states.filter((each) => !isDot(each)).map((each, index) => [each, `n${index}`]));
  const idOf = (state: State): string => ids.get(state) ?? '';
  const unwritten = new Set(transitions);
  const counts = { start: 0, end: 0 };
  const endOf = (state: State, kind: Dot): string => {
    if (ids.has(state)) return idOf(state);
    counts[kind] += 1;
    ids.set(state, counts[kind] > 1 ? `_${kind}${counts[kind]}` : `_${kind}`);
    return '[*]';
  };
  const write = (each: Transition): string => {
    unwritten.delete(each);
    const label = each.label || needsLabel(each, transitions) ? ` : ${libraryLabel(each.label)}` : '';
    return `${endOf(each.from, 'start')} --> ${endOf(each.to, 'end')}${label}`;
  };
  const declareDot = (dot: State): string[] => {
    if (ids.has(dot)) return [];
    // The library moves both ends of a transition into the composite state that it is written in.
    const own = transitions.filter(({ from, to }) => from === dot || to === dot);
    const first = own.find(({ from, to }) => from.parent === to.parent || dot.parent === root);
    if (!first && own[0])
      throw unsupported(own[0].statement, 'leads across the border of its composite state');
    return first ? [write(first)] : [];
  };
  const declareMembers = (parent: State): string[] => {
    const all = members.get(parent) ?? [];
    return [...all.filter((each) => !isDot(each)).flatMap(declare), ...all.filter(isDot).flatMap(declareDot)];
  };
  const declare = (state: State): string[] => {
    const label = libraryLabel(labelOf(state));
    if (!members.has(state)) return [`${idOf(state)} : ${label}`];
    return [
      `state "${label.replaceAll('<br>', ' ')}" as ${idOf(state)} {`,
      ...(state.direction ? [innerDirection(state.direction)] : []),
      ...declareMembers(state),
      '}',
    ];
  };
  const lines = ['stateDiagram-v2', `direction ${root.direction ?? 'TB'}`, ...declareMembers(root)];
  lines.push(...[...unwritten].map(write));

  return {
    ...withFallback(lines),
    axis: axisOf(root.direction),
    labels: [
      ...states.filter((each) => !isDot(each)).map(textOf),
      ...transitions.map(({ label }) => plainText(label)),
    ],
    edges: transitions.map(({ from, to }) => ({ from: idOf(from), to: idOf(to) })),
    boxes: new Map(states.map((state) => [idOf(state), { parent: state.parent && ids.get(state.parent) }])),
    summary: transitions.map(
      ({ from, to, label }) => `${textOf(from)} → ${textOf(to)}${label && `: ${plainText(label)}`}`,
    ),
  };
}

/**
 * `bundleEdgePaths` in layout-engine.ts merges the lines that leave or reach a state, behind any box, unless one of
 * them has a label. And the layout may fail at a loop that has none. So these get a blank one.
 */
function needsLabel({ from, to }: Transition, all: Transition[]): boolean {
  if (from === to) return true;
  const between = all.filter((each) => each.from !== each.to);
  const bundles = [between.filter((each) => each.from === from), between.filter((each) => each.to === to)];
  return bundles.some((bundle) => bundle.length > 1 && bundle.every(({ label }) => !label));
}

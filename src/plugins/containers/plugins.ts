import type { Root, RootContent } from 'mdast';
import type { Plugin } from 'unified';
import { warning } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import type { Dialect } from '../dialect.ts';
import { reportTo, type Report } from '../report.ts';
import { extendParser, watchSource } from '../tree/extend-parser.ts';
import { rewrite, walk } from '../tree/walk.ts';
import { splitTitle, textParagraph, type Container } from './nodes.ts';
import { pairFences } from './pair-fences.ts';
import { containerFromMarkdown, containerSyntax, type IsHeader } from './syntax.ts';
import { showUnpairedTags } from './titles.ts';

/** Makes other nodes of the containers that it knows, among one parent's children. */
export interface ContainerReader {
  /** The names that it knows. */
  names: readonly string[];
  read: (children: RootContent[], context: { report: Report; source: string }) => RootContent[];
}

interface ContainerOptions extends Pick<Dialect, 'sharedClosingFences'> {
  readers: ContainerReader[];
}

const anyMarker = /:::|\/\/\/|!!!|\?\?\?|===[ !+]/;
/** VitePress's, which only keep Vue and its styles away from their content. */
const transparentNames = ['raw', 'v-pre'];

/** Parses `:::`, `///`, `!!!`, `???` and `===` blocks, and gives them to the readers. */
export const remarkContainers: Plugin<[ContainerOptions], Root> = function ({
  readers,
  sharedClosingFences = false,
}) {
  const source = watchSource(this);
  const names = readers.flatMap((reader) => reader.names);
  // Prose may start a line with `::: joins two lists`, `/// TODO` or `!!! Do not`.
  const isHeader: IsHeader = ({ marker, name, written }, hasTitle) => {
    if (marker.startsWith(':'))
      return !hasTitle || written.includes('[') || names.includes(name) || /:::\s*$/m.test(source());
    if (marker.startsWith('/'))
      return hasTitle || /\/\/\/\s*$/m.test(source()) || (names.includes(name) && written.endsWith(name));
    return !hasTitle || written.endsWith('"') || names.includes(name);
  };
  extendParser(this, [containerSyntax(isHeader)], [containerFromMarkdown]);

  return (tree, file) => {
    const context = { report: reportTo(file), source: String(file) };
    if (!anyMarker.test(context.source)) return;
    walk(tree, (node) => void (node.type === 'blockTitle' && showUnpairedTags(node)));
    pairFences(tree, sharedClosingFences, context.report);
    rewrite(tree, (children) => {
      if (!children.some(isContainer)) return children;
      for (const node of children) {
        if (!isContainer(node) || !node.unclosed || !names.includes(node.name)) continue;
        // Where a block may be left open, that is a slip only if it runs on into another section.
        if (!sharedClosingFences || node.children.some(({ type }) => type === 'heading'))
          reportUnclosed(node, context.report);
      }
      return readers.reduce((nodes, reader) => reader.read(nodes, context), children);
    });
  };
};

/** Shows the content of each container that neither a reader nor a plugin of the user's has taken. */
export const remarkUnknownContainers: Plugin<[{ readers: ContainerReader[] }], Root> =
  ({ readers }) =>
  (tree, file) => {
    if (!anyMarker.test(String(file))) return;
    const names = readers.flatMap((reader) => reader.names);
    rewrite(tree, (children) =>
      children.flatMap((node) => (isContainer(node) ? unwrap(node, names, reportTo(file)) : node)),
    );
  };

function isContainer(node: RootContent): node is Container {
  return node.type === 'container';
}

function reportUnclosed(container: Container, report: Report): void {
  const hint = `Add ${container.marker} on a line of its own, where its content ends.`;
  report(container, warning('unclosed-block', `this ${container.written} is never closed`, hint));
}

function unwrap(container: Container, names: string[], report: Report): RootContent[] {
  const { title, body } = splitTitle(container);
  if (transparentNames.includes(container.name)) return body;
  const guess = nearest(container.name, names, container.name.length > 4 ? 2 : 1);
  const hint = guess
    ? `Did you mean ${guess}?`
    : 'Write it in Markdown, or add a plugin with markdown.remarkPlugins.';
  const outcome = container.unclosed ? 'it is shown as typed' : 'only its content is shown';
  report(container, warning('unsupported', `${container.written} is not supported, so ${outcome}`, hint));
  if (container.unclosed) return [textParagraph(container.written, container), ...body];
  return title ? [{ ...title, type: 'paragraph' }, ...body] : body;
}

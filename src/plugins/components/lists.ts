import type { List, ListItem, Node, PhrasingContent, RootContent } from 'mdast';
import { warning } from '../../diagnostics/diagnostic.ts';
import { splitTitle } from '../containers/nodes.ts';
import type { ContainerReader } from '../containers/plugins.ts';
import type { Report } from '../report.ts';
import { wrapInElement } from '../tree/element.ts';
import { cardGrid, linkCard } from './cards.ts';

/** What a block was written as, and where, for a message about its content. */
export interface Written extends Pick<Node, 'position'> {
  written: string;
}

/** `::: steps` around a numbered list, and `::: cards` around a list of links. */
export const listContainers: ContainerReader = {
  names: ['steps', 'cards'],
  read: (children, { report }) =>
    children.flatMap((node) => {
      if (node.type !== 'container' || (node.name !== 'steps' && node.name !== 'cards')) return node;
      const { title, body } = splitTitle(node);
      const blocks = node.name === 'steps' ? steps(body, node, report) : cards(body, node, report);
      return title ? [{ ...title, type: 'paragraph' as const }, ...blocks] : blocks;
    }),
};

export function steps(body: RootContent[], block: Written, report: Report): RootContent[] {
  const isNumbered = (node: RootContent): boolean => node.type === 'list' && node.ordered === true;
  if (!body.some(isNumbered)) reportContent(block, 'a numbered list', report);
  return body.map((node) =>
    isNumbered(node) ? wrapInElement('div', { className: ['tt-numbered-steps'] }, [node]) : node,
  );
}

function cards(body: RootContent[], block: Written, report: Report): RootContent[] {
  const isList = (node: RootContent): node is List => node.type === 'list';
  if (!body.some(isList)) reportContent(block, 'a list of links', report);
  return body.map((node) => (isList(node) ? cardGrid(node.children.map(toCard)) : node));
}

/** `- [Title](address): description`. An item that starts with no link is a card that leads nowhere. */
function toCard({ children }: ListItem): RootContent {
  const [paragraph, ...blocks] = children;
  const [link, ...words] = paragraph?.type === 'paragraph' ? paragraph.children : [];
  if (link?.type !== 'link' && link?.type !== 'linkReference')
    return wrapInElement('div', { className: ['tt-box'] }, children);
  const description = words.map((node, index): PhrasingContent =>
    index === 0 && node.type === 'text'
      ? { ...node, value: node.value.replace(/^\s*(?:[:–—]|-+(?=\s))?\s*/, '') }
      : node,
  );
  return linkCard(
    link,
    description.length > 0 ? [{ type: 'paragraph', children: description }, ...blocks] : blocks,
  );
}

export function reportContent(block: Written, expected: string, report: Report): void {
  const message = `this ${block.written} does not hold ${expected}, so its content is shown as it is`;
  report(block, warning('block-content', message, `Put ${expected} in it, or remove it.`));
}

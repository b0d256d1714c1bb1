import type { Element, Nodes, Root } from 'hast';
import type { Passage, RenderedPage } from './facts.ts';
import { withoutSlots } from './slots.ts';

type Facts = Pick<RenderedPage, 'headings' | 'ids' | 'families' | 'passages' | 'summary'>;

interface Surroundings {
  /** The id of the innermost switching panel. */
  panel?: string;
  inDetails?: boolean;
  versions: string[];
  family?: string;
}

const longestSummary = 160;
const notContent = new Set(['tt-bar', 'tt-label', 'tt-mark', 'tt-copy', 'tt-unseen']);
const inlineElements = new Set(['a', 'span', 'code', 'em', 'strong', 'b', 'i', 'del', 'kbd', 'abbr', 'sub']);

/** Reads what the rest of the site needs to know of a finished page. */
export function readFacts(tree: Root): Facts {
  const facts: Facts = { headings: [], ids: [], families: [], passages: [], summary: '' };
  let section = '';
  let passage: Passage | undefined;

  const visit = (node: Nodes, around: Surroundings): void => {
    if (node.type === 'text') {
      if (!passage && node.value.trim())
        facts.passages.push((passage = { id: around.panel ?? section, versions: around.versions, text: '' }));
      if (passage) passage.text += node.value;
    }
    facts.ids.push(...idsOf(node));
    if (node.type !== 'element') {
      if ('children' in node) for (const child of node.children) visit(child, around);
      return;
    }
    if (!isContent(node)) return;

    const { id, dataTab, dataTabLabel, dataTabs, 'data-family': family } = node.properties;
    let inner = node.tagName === 'details' ? { ...around, inDetails: true } : around;
    if (dataTabs !== undefined) {
      inner = { ...around, family: typeof family === 'string' ? family : undefined };
      if (inner.family && !facts.families.includes(inner.family)) facts.families.push(inner.family);
    }
    const isPanel = dataTabLabel !== undefined && dataTab !== undefined;
    if (isPanel) {
      const versions = around.family
        ? [...around.versions, `${around.family}=${String(dataTab)}`]
        : around.versions;
      inner = { ...around, panel: String(id), versions };
    }
    const isHeading = /^h[1-6]$/.test(node.tagName) && typeof id === 'string';
    if (isHeading) {
      const within = around.inDetails ? 'details' : around.panel ? 'tab' : undefined;
      facts.headings.push({ id, text: textOf(node), depth: Number(node.tagName[1]), within });
      if (!around.panel) section = id;
      facts.passages.push((passage = { id, versions: around.versions, heading: true, text: '' }));
    }
    if (node.tagName === 'p' && !around.panel) facts.summary ||= shorten(textOf(node));

    if (isPanel) passage = undefined;
    if (passage && !inlineElements.has(node.tagName)) passage.text += ' ';
    for (const child of node.children) visit(child, inner);
    if (isPanel || isHeading) passage = undefined;
  };
  visit(tree, { versions: [] });
  for (const each of facts.passages) each.text = tidy(each.text);
  return facts;
}

/** The names by which a link can lead to a node. */
function idsOf(node: Nodes): string[] {
  let names: unknown[] = [];
  if (node.type === 'element') names = [node.properties.id, node.tagName === 'a' && node.properties.name];
  if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') {
    names = node.attributes.map(
      (attribute) => 'name' in attribute && attribute.name === 'id' && attribute.value,
    );
  }
  return names.filter((name) => typeof name === 'string');
}

function isContent({ tagName, properties: { className } }: Element): boolean {
  const isControl = Array.isArray(className) && notContent.has(String(className[0]));
  return tagName !== 'script' && tagName !== 'style' && !isControl;
}

function textOf(element: Element): string {
  const collect = (node: Nodes): string =>
    node.type === 'text' ? node.value : 'children' in node ? node.children.map(collect).join('') : '';
  return tidy(collect(element));
}

function tidy(text: string): string {
  return withoutSlots(text).replace(/\s+/g, ' ').trim();
}

function shorten(text: string): string {
  if (text.length <= longestSummary) return text;
  const wholeWords = text.slice(0, longestSummary - 1).replace(/\s+\S{0,30}$/, '');
  return `${wholeWords.toWellFormed()}…`;
}

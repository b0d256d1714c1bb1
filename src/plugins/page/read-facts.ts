import type { Element, Nodes, Root } from 'hast';
import type { Passage, Version } from '../../client/passages.ts';
import { hasClass } from '../tree/has-class.ts';
import type { HeadingFact, RenderedPage } from './facts.ts';
import { withoutSlots } from './slots.ts';

type Facts = Pick<RenderedPage, 'headings' | 'ids' | 'families' | 'passages' | 'summary'>;

/** What the elements around a node say about it. */
interface Context {
  /** Where a link to the node leads. A heading changes it for the rest of its panel, `<details>` or page. */
  place: Pick<Passage, 'id' | 'section'>;
  within?: HeadingFact['within'];
  /** In a callout or a card, which does not sum up the page. */
  isAside?: boolean;
  versions: Version[];
  /** The family of the innermost group. */
  family?: Version['family'];
}

const longestSummary = 160;
const notContent = new Set([
  'tt-bar',
  'tt-label',
  'tt-only-label',
  'tt-callout-name',
  'tt-mark',
  'tt-copy',
  'tt-unseen',
  'tt-gap',
  'tt-result-bar',
  'tt-output-note',
]);
const inlineElements = new Set('a span code em strong b i del ins mark kbd abbr sub'.split(' '));

/** Reads what the rest of the site needs to know of a finished page. */
export function readFacts(tree: Root): Facts {
  const facts: Facts = { headings: [], ids: [], families: [], passages: [], summary: '' };
  let passage: Passage | undefined;

  const visit = (node: Nodes, outer: Context): void => {
    if (node.type === 'text') {
      if (!passage && node.value.trim()) {
        passage = { ...outer.place, versions: outer.versions, text: '' };
        facts.passages.push(passage);
      }
      if (passage) passage.text += node.value;
    }
    facts.ids.push(...idsOf(node));
    if (node.type !== 'element') {
      if ('children' in node) for (const child of node.children) visit(child, outer);
      return;
    }
    if (!isContent(node)) return;

    const param = familyOf(node)?.family;
    if (param && !facts.families.includes(param)) facts.families.push(param);
    if (node.tagName === 'p' && outer.within !== 'tab' && !outer.isAside)
      facts.summary ||= shorten(textOf(node));

    const { id } = node.properties;
    const isHeading = /^h[1-6]$/.test(node.tagName) && typeof id === 'string';
    const inner = contextInside(node, outer);
    const isOwnPassage = isHeading || inner.place !== outer.place;
    if (isOwnPassage) passage = undefined;
    if (isHeading) {
      const text = textOf(withoutBadges(node)) || textOf(node);
      facts.headings.push({ id, text, depth: Number(node.tagName[1]), within: outer.within });
      Object.assign(outer.place, { id, section: text });
      passage = { ...outer.place, versions: outer.versions, heading: true, text: '' };
      facts.passages.push(passage);
    }

    if (passage && !inlineElements.has(node.tagName)) passage.text += ' ';
    for (const child of node.children) visit(child, inner);
    if (isOwnPassage) passage = undefined;
  };
  visit(tree, { place: { id: '' }, versions: [] });
  for (const each of facts.passages) each.text = tidy(each.text);
  return facts;
}

function contextInside(element: Element, outer: Context): Context {
  const read = (name: string): string | undefined => attributeOf(element, name);
  if (read('data-tabs') !== undefined) return { ...outer, family: familyOf(element) };
  if (read('data-callout') !== undefined || hasClass(element, 'tt-box')) return { ...outer, isAside: true };

  const place = { ...outer.place, id: read('id') ?? outer.place.id };
  if (element.tagName === 'details') return { ...outer, place, within: 'details', isAside: true };

  const isText = hasClass(element, 'tt-only');
  const slug = read(isText ? 'data-version' : 'data-tab');
  const label = read(isText ? 'data-only' : 'data-tab-label');
  if (slug === undefined || label === undefined) return outer;
  const family = isText ? familyOf(element) : outer.family;
  const versions = family ? [...outer.versions, { slug, label, family }] : outer.versions;
  return { ...outer, place, versions, within: outer.within ?? 'tab' };
}

/** An attribute, whether a plugin named it as HTML does or as hast does. */
function attributeOf({ properties }: Element, name: string): string | undefined {
  const value = properties[name] ?? properties[camelCased(name)];
  return value === undefined || value === null || value === false ? undefined : String(value);
}

const hastNames = new Map<string, string>();

function camelCased(name: string): string {
  if (!hastNames.has(name))
    hastNames.set(
      name,
      name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
    );
  return hastNames.get(name) ?? name;
}

function familyOf(element: Element): Version['family'] | undefined {
  const read = (name: string): string | undefined => attributeOf(element, `data-${name}`);
  const family = read('family');
  if (!family) return undefined;
  return { family, versions: read('versions') ?? '', default: read('default') ?? '', detect: read('detect') };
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

/** An element's text, for a place that does not follow the reader's choice. Text for one version names it. */
function textOf(element: Element): string {
  const collect = (node: Nodes): string => {
    if (node.type === 'text') return node.value;
    if (!('children' in node) || (node.type === 'element' && !isContent(node))) return '';
    const text = node.children.map(collect).join('');
    return node.type === 'element' && hasClass(node, 'tt-only')
      ? `${text} (${attributeOf(node, 'data-only')}) `
      : text;
  };
  return tidy(collect(element)).replace(/\) (?=[.,;:!?])/g, ')');
}

/** A badge says something about a heading, and is no part of its name. */
function withoutBadges(heading: Element): Element {
  const children = heading.children.filter((child) => child.type !== 'element' || !hasClass(child, 'tt-tag'));
  return { ...heading, children };
}

function tidy(text: string): string {
  return withoutSlots(text).replace(/\s+/g, ' ').trim();
}

function shorten(text: string): string {
  if (text.length <= longestSummary) return text;
  const wholeWords = text.slice(0, longestSummary - 1).replace(/\s+\S{0,30}$/, '');
  return `${wholeWords.toWellFormed()}…`;
}

import type { Element, ElementContent, Parents, Root } from 'hast';
import { toString } from 'hast-util-to-string';
import { markers } from '../markers.ts';
import { withoutSlots } from '../page/slots.ts';
import { behaveDifferently } from './behaviour.ts';
import { differOnlyInLayout } from './layout.ts';
import { codeIn, panelsOf } from './panels.ts';
import { elementsIn } from './rows.ts';

/** A piece of a page that differs between versions, for the page of differences. */
export interface Example {
  /** The `param` of the family whose versions differ. */
  family: string;
  /** With slots, and with a marker before each id, since many pages' examples will share one page. */
  html: string;
  /** The heading that it stands under. */
  section?: { id: string; text: string };
  differsOnlyInLayout: boolean;
}

/** An example before it is written as HTML. It shares its `pre` elements with the page. */
export type ExampleTree = Omit<Example, 'html'> & { nodes: ElementContent[] };

const idAttributes = ['id', 'ariaControls', 'ariaLabelledBy', 'ariaDescribedBy'];

/**
 * A finished page's groups whose code or results differ, its shared blocks whose results do, and the code that only
 * one version has.
 */
export function examplesOf(tree: Root): ExampleTree[] {
  const examples: ExampleTree[] = [];
  let section: Example['section'];

  /** `taken` holds the families of the examples that `parent` already lies in. */
  const search = (parent: Parents, taken: string[]): void => {
    let previous: Element | undefined;
    for (const node of parent.children) {
      if (node.type === 'mdxJsxFlowElement') search(node, taken);
      if (node.type !== 'element' || node.tagName === 'pre') continue;
      const { id, dataResultsDiffer } = node.properties;
      if (/^h[2-6]$/.test(node.tagName) && typeof id === 'string' && taken.length === 0)
        section = { id, text: withoutSlots(toString(node)).trim() };

      const family = familyOf(dataResultsDiffer === undefined ? node : node.children[0]);
      const found = family && !taken.includes(family) ? differenceIn(node, previous) : undefined;
      if (family && found) {
        const { shown, differsOnlyInLayout = false } = found;
        examples.push({ family, nodes: copyOf(alwaysComparing(shown)), section, differsOnlyInLayout });
      }
      search(node, family && found ? [...taken, family] : taken);
      previous = node;
    }
  };
  search(tree, []);
  return examples;
}

/** What to show of an element that follows a family, if its versions differ. Results come after their code. */
function differenceIn(
  node: Element,
  previous: Element | undefined,
): { shown: Element; differsOnlyInLayout?: boolean } | undefined {
  const { dataResultsDiffer, dataOnly } = node.properties;
  if (dataResultsDiffer !== undefined)
    return previous && behaveDifferently(elementsIn(node)) ? { shown: together(previous, node) } : undefined;
  if (dataOnly !== undefined) return codeIn(node).length > 0 ? { shown: together(node) } : undefined;

  const panels = panelsOf(node);
  if (behaveDifferently(panels)) return { shown: node };
  const [first = '', ...others] = panels.map(codeOf);
  const differing = others.filter((code) => code !== first);
  if (differing.length === 0) return undefined;
  return { shown: node, differsOnlyInLayout: differing.every((code) => differOnlyInLayout(first, code)) };
}

function together(...children: Element[]): Element {
  return { type: 'element', tagName: 'div', properties: {}, children };
}

function familyOf(node: ElementContent | undefined): string | undefined {
  const family = node?.type === 'element' ? node.properties['data-family'] : undefined;
  return typeof family === 'string' ? family : undefined;
}

function codeOf(panel: Element): string {
  return codeIn(panel)
    .map((pre) => toString(pre))
    .join('\n');
}

function alwaysComparing(element: Element): Element {
  return { ...element, properties: { ...element.properties, dataAlwaysComparing: '' } };
}

/** A copy with its ids marked, and without what only an MDX page can run. */
function copyOf(node: ElementContent): ElementContent[] {
  if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement')
    return node.children.flatMap(copyOf);
  if (node.type !== 'element') return node.type.startsWith('mdx') ? [] : [node];
  if (node.tagName === 'pre') return [node];
  if (String(node.properties.className) === 'tt-anchor') return [];
  const properties = { ...node.properties };
  for (const name of idAttributes)
    if (properties[name]) properties[name] = markers.idPrefix + String(properties[name]);
  return [{ ...node, properties, children: node.children.flatMap(copyOf) }];
}

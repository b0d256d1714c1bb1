import type { Element, ElementContent, Parents, Root } from 'hast';
import { toString } from 'hast-util-to-string';
import { markers } from '../markers.ts';
import { withoutSlots } from '../page/slots.ts';
import { differOnlyInLayout } from './layout.ts';
import { codeIn, panelsOf } from './panels.ts';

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

/** A finished page's groups whose code differs, and its shared blocks whose results do. */
export function examplesOf(tree: Root): ExampleTree[] {
  const examples: ExampleTree[] = [];
  let section: Example['section'];
  const add = (family: string, nodes: Element[], differsOnlyInLayout: boolean): void => {
    examples.push({ family, nodes: nodes.flatMap(copyOf), section, differsOnlyInLayout });
  };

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
      const isNew = family !== undefined && !taken.includes(family);
      const [first = '', ...others] = isNew ? panelsOf(node).map(codeOf) : [];
      const differing = others.filter((code) => code !== first);
      if (family && isNew && dataResultsDiffer !== undefined && previous) {
        add(family, [alwaysComparing({ ...node, properties: {}, children: [previous, node] })], false);
      } else if (family && differing.length > 0) {
        add(
          family,
          [alwaysComparing(node)],
          differing.every((code) => differOnlyInLayout(first, code)),
        );
      }
      search(node, family && differing.length > 0 ? [...taken, family] : taken);
      previous = node;
    }
  };
  search(tree, []);
  return examples;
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

import type { Element, Nodes, Parents, Root } from 'hast';
import { toString } from 'hast-util-to-string';
import { classesOf } from '../tree/has-class.ts';
import { walkHast } from '../tree/walk.ts';

/** With one of these a control works with no script, or brings its own. */
const drivingAttribute = /^(?:on[A-Z]|form$|popoverTarget$|commandFor$)/i;

/**
 * Takes out the controls that only a script could give a meaning: a button with no words, a menu with no items, and
 * a field that has an id but no label. Any other may be an illustration, and stays.
 */
export function removeIdleControls(tree: Root): void {
  const labels = elementsIn(tree).filter(({ tagName }) => tagName === 'label');
  const labelled = new Set(labels.filter(hasWords).flatMap(({ properties }) => properties.htmlFor ?? []));

  const isIdle = (element: Element): boolean => {
    const { tagName, properties } = element;
    const isOurs = classesOf(properties)[0]?.startsWith('tt-');
    if (isOurs || Object.keys(properties).some((name) => drivingAttribute.test(name))) return false;
    if (tagName === 'button')
      return !hasWords(element) && !elementsIn(element).some(({ tagName }) => tagName === 'img');
    if (tagName === 'select') return !hasWords(element);
    if (tagName === 'input')
      return typeof properties.id === 'string' && !labelled.has(properties.id) && !properties.value;
    return properties.tabIndex !== undefined && isEmptyMenu(element);
  };

  const clean = (parent: Parents): void => {
    if (
      parent.type === 'element' &&
      (parent.tagName === 'form' || (parent.tagName === 'label' && hasWords(parent)))
    )
      return;
    parent.children = parent.children.filter((child) => child.type !== 'element' || !isIdle(child));
    for (const child of parent.children) if ('children' in child) clean(child);
  };
  clean(tree);
}

/** A caption, and a list that a script would fill. */
function isEmptyMenu(element: Element): boolean {
  const inside = elementsIn(element);
  const lists = inside.filter(({ tagName }) => tagName === 'ul' || tagName === 'ol');
  return (
    lists.length > 0 && !lists.some(hasWords) && !inside.some(({ tagName }) => /^(?:a|p|img)$/.test(tagName))
  );
}

function hasWords(element: Element): boolean {
  return toString(element).trim() !== '';
}

function elementsIn(root: Nodes): Element[] {
  const elements: Element[] = [];
  walkHast(root, (node) => void (node.type === 'element' && elements.push(node)));
  return elements;
}

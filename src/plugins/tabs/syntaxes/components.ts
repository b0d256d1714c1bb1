import type { Root, RootContent } from 'mdast';
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx-jsx';
import type {} from 'remark-mdx';
import { error } from '../../../diagnostics/diagnostic.ts';
import { nearest } from '../../../diagnostics/nearest.ts';
import type { Scope } from '../../components/element.ts';
import type { Report } from '../../report.ts';
import { rewrite, walk } from '../../tree/walk.ts';
import type { TagArguments } from '../nodes.ts';
import type { Spelling } from '../spelling.ts';

type Element = MdxJsxFlowElement | MdxJsxTextElement;

const spelling: Spelling = { group: '<Tabs>', tab: '<Tab label="LABEL">', default: 'default', quote: '"' };

export const componentSign = /<Tabs\b/;

const attributesOf = {
  Tabs: ['id', 'class', 'className', 'sync'],
  Tab: ['label', 'for', 'default', 'defaultTab'],
};

/**
 * Turns `<Tabs>` and `<Tab>` elements into the tags they stand for, so that one set of rules and one renderer
 * serve both. A group whose labels are computed is left to the components of the same names.
 */
export function convertComponents(tree: Root, scope: Scope | undefined, report: Report): void {
  const leftAlone = new Set<Element>();
  const foreign = new Set<string>();
  walk(tree, (node) => {
    if (node.type === 'mdxjsEsm') {
      for (const statement of node.data?.estree?.body ?? []) {
        if (statement.type !== 'ImportDeclaration' || statement.source.value === 'tabtour/components')
          continue;
        for (const { local } of statement.specifiers) foreign.add(local.name);
      }
    }
    if (!isElement(node, 'Tabs')) return;
    const members = node.children.flatMap((child): RootContent[] =>
      child.type === 'paragraph' ? child.children : [child],
    );
    const tabs = members.filter((member) => isElement(member, 'Tab'));
    // Another generator's `<Tabs>` has a reader of its own.
    const isOthers =
      members.some((member) => isElement(member, 'TabItem')) ||
      (tabs.length === 0 && scope?.removed.has('Tabs'));
    const hasExpression = members.some(
      (member) =>
        /^mdx\w+Expression$/.test(member.type) && 'value' in member && !/^\s*\/\*/.test(member.value ?? ''),
    );
    if (isOthers || hasExpression || [node, ...tabs].some(isComputed))
      for (const element of [node, ...tabs]) leftAlone.add(element);
  });
  if (foreign.has('Tabs') || foreign.has('Tab')) return;

  rewrite(tree, (children) =>
    children.flatMap((node): RootContent[] => {
      if (!(isElement(node, 'Tabs') || isElement(node, 'Tab')) || leftAlone.has(node)) return [node];
      const name = node.name === 'Tabs' ? 'tabs' : 'tab';
      const given = argumentsOf(node, report);
      const end = node.position && { start: node.position.end, end: node.position.end };
      return [
        { type: 'tag', name, markup: '', given, spelling, position: node.position },
        ...node.children,
        { type: 'tag', name: `end${name}`, markup: '', position: end },
      ];
    }),
  );
}

function isElement(node: Root | RootContent, name: string): node is Element {
  return (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') && node.name === name;
}

function isComputed(element: Element): boolean {
  return element.attributes.some(
    (attribute) =>
      attribute.type !== 'mdxJsxAttribute' ||
      (typeof attribute.value === 'object' && attribute.value !== null),
  );
}

function argumentsOf(element: Element, report: Report): TagArguments {
  const known = element.name === 'Tabs' ? attributesOf.Tabs : attributesOf.Tab;
  const given: TagArguments = { values: [], classes: [], isDefault: false };
  let isSound = true;
  for (const attribute of element.attributes) {
    if (attribute.type !== 'mdxJsxAttribute') continue;
    const { name } = attribute;
    const value = typeof attribute.value === 'string' ? attribute.value.trim() : '';
    if (!known.includes(name)) {
      const guess = nearest(name, known);
      const hint = guess ? `Did you mean ${guess}?` : `It takes ${known.join(', ')}.`;
      // In a `.md` page an attribute has no position of its own.
      report(
        attribute.position ? attribute : element,
        error('tag-arguments', `<${element.name}> does not take ${name}`, hint),
      );
      isSound = false;
    } else if (name === 'id' || name === 'label') given.values.push(value);
    else if (name === 'for') given.group = value;
    else if (name === 'sync') given.sync = value || undefined;
    else if (name.startsWith('class')) given.classes.push(...value.split(/\s+/).filter(Boolean));
    else given.isDefault = true;
  }
  if (element.name === 'Tab' && !given.values[0] && isSound) {
    report(element, error('tag-arguments', 'this <Tab> has no label', 'Write it as <Tab label="My label">.'));
  }
  return given;
}

import type { Root, RootContent } from 'mdast';
import { calloutElement, detailsElement } from '../callouts/syntaxes/elements.ts';
import type { Report } from '../report.ts';
import { groupLooseTabs, tabItem, tabItemGroup } from '../tabs/syntaxes/tab-items.ts';
import { themedImage } from '../themed-images/themed-image.ts';
import { hoistBlocks } from '../tree/hoist.ts';
import { rewrite } from '../tree/walk.ts';
import { card, cardGrid, linkCard } from './cards.ts';
import { codeBlock } from './code.ts';
import { Component, isJsx, type JsxElement, type Scope } from './element.ts';
import { fileTree } from './file-tree.ts';
import { badge, decoration, icon, link, linkButton } from './inline.ts';
import { steps } from './lists.ts';
import { isBuiltInBlock } from './names.ts';

type Reader = (component: Component) => RootContent | RootContent[];

const readers = new Map<string | null, Reader>(
  Object.entries<Reader>({
    Tabs: tabItemGroup,
    TabItem: tabItem,
    Aside: calloutElement,
    Admonition: calloutElement,
    Details: detailsElement,
    Steps: (component) => steps(component.blocks, component, component.report),
    FileTree: fileTree,
    Card: (component) => card([...decoration(component), ...component.shown('title')], component.blocks),
    CardGrid: (component) => cardGrid(component.blocks),
    LinkCard(component) {
      component.require('title');
      const description = component.shown('description');
      const blocks: RootContent[] =
        description.length > 0 ? [{ type: 'paragraph', children: description }] : [];
      return linkCard(link(component, component.shown('title')), [...blocks, ...component.blocks]);
    },
    Code: codeBlock,
    CodeBlock: codeBlock,
    TOCInline: ({ position }) => ({ type: 'list', children: [], data: { toc: true }, position }),
    Badge: badge,
    Icon: icon,
    Link: (component) => link(component, component.words),
    LinkButton: linkButton,
    ThemedImage: themedImage,
  }),
);

/** Makes plain nodes of the components of Docusaurus, Starlight and VitePress, unless the page has its own of that name. */
export function readBuiltInComponents(tree: Root, scope: Scope, report: Report): void {
  const isOurs = (node: RootContent): node is JsxElement =>
    isJsx(node) && readers.has(node.name) && !scope.own.has(node.name ?? '') && !isLeftToRun(node, scope);

  const isBlock = (node: RootContent): boolean => isOurs(node) && isBuiltInBlock(node.name);
  rewrite(tree, (children) =>
    children.flatMap((node) => (node.type === 'paragraph' ? hoistBlocks(node, isBlock) : node)),
  );
  rewrite(tree, (children, parent) => {
    if (!children.some(isOurs)) return children;
    const isGroup = isJsx(parent) && parent.name === 'Tabs';
    const read = children
      .filter((node) => !isGroup || node.type !== 'text' || node.value.trim())
      .flatMap((node) => (isOurs(node) ? readComponent(new Component(node, scope, report)) : node));
    return isGroup && isOurs(parent) ? read : groupLooseTabs(read, report);
  });
}

function readComponent(component: Component): RootContent | RootContent[] {
  const nodes = readers.get(component.element.name)?.(component) ?? [];
  component.reportUnread();
  return nodes;
}

/** A group of `<Tab>` that is still here has computed labels, and is left to tabtour's component of that name. */
function isLeftToRun({ name, children }: JsxElement, { runs, removed }: Scope): boolean {
  if (name !== 'Tabs' || !runs || removed.has('Tabs')) return false;
  const members = children.flatMap((child): RootContent[] =>
    child.type === 'paragraph' ? child.children : [child],
  );
  return !members.some((member) => member.type === 'tab' || (isJsx(member) && member.name === 'TabItem'));
}

import type { PhrasingContent, RootContent } from 'mdast';
import { Component, isJsx } from '../../components/element.ts';
import type { Title } from '../../containers/nodes.ts';
import { createCallout } from '../kinds.ts';
import type { Callout } from '../nodes.ts';

/** Starlight's `<Aside>` and Docusaurus's `<Admonition>`. */
export function calloutElement(component: Component): Callout {
  const name = component.text('type')?.toLowerCase() ?? 'note';
  return createCallout(name, asTitle(component.shown('title')), component.blocks, {
    position: component.position,
  });
}

/** Docusaurus's `<Details>`, whose title is an attribute or a `<summary>`. */
export function detailsElement(component: Component): Callout {
  const { blocks, scope, report, position } = component;
  const summary = blocks.find((node: RootContent) => isJsx(node) && node.name === 'summary');
  const title =
    summary && isJsx(summary) ? new Component(summary, scope, report).words : component.shown('summary');
  const body = blocks.filter((node) => node !== summary);
  return createCallout('details', asTitle(title), body, {
    fold: component.value('open') ? 'open' : 'closed',
    position,
  });
}

function asTitle(children: PhrasingContent[]): Title | undefined {
  return children.length > 0 ? { type: 'blockTitle', children } : undefined;
}

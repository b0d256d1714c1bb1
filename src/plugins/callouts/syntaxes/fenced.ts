import type { Properties } from 'hast';
import { splitTitle, type Container } from '../../containers/nodes.ts';
import { splitOptions } from '../../containers/options.ts';
import type { ContainerReader } from '../../containers/plugins.ts';
import { calloutNames, createCallout, titleOf } from '../kinds.ts';
import type { Callout } from '../nodes.ts';

const names = [...calloutNames, 'details', 'admonition'];

/** `:::tip[Title]`, `::: warning Title`, `::: details` and `/// note | Title`. */
export const fencedCallouts: ContainerReader = {
  names,
  read: (children, { source }) =>
    children.map((node) =>
      node.type === 'container' && /^[:/]/.test(node.marker) && names.includes(node.name)
        ? toCallout(node, source)
        : node,
    ),
};

function toCallout(container: Container, source: string): Callout {
  const { name, settings, position } = container;
  const { options, body } = splitOptions(container, source);
  const named = /\btitle=(["'])(.+?)\1/.exec(settings)?.[2];
  const title = splitTitle(container).title ?? (named ? titleOf(named) : undefined);
  const bare = settings.replace(/(["']).*?\1/g, '');
  const isOpen = /\bopen\b/.test(bare) || options.get('open') === 'true';
  const fold = isOpen ? 'open' : 'closed';
  return createCallout(options.get('type') ?? (name === 'admonition' ? 'note' : name), title, body, {
    fold: name === 'details' ? fold : undefined,
    data: { hProperties: { ...idAndClasses(bare), ...container.data?.hProperties } },
    position,
  });
}

function idAndClasses(settings: string): Properties {
  const className = Array.from(settings.matchAll(/(?<![\w=-])\.([\w-]+)/g), ([, name = '']) => name);
  return { id: /#([\w-]+)/.exec(settings)?.[1], className };
}

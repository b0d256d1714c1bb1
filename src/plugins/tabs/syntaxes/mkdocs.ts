import type { RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { warning } from '../../../diagnostics/diagnostic.ts';
import { splitTitle, type Container } from '../../containers/nodes.ts';
import { splitOptions } from '../../containers/options.ts';
import type { ContainerReader } from '../../containers/plugins.ts';
import { setChildren } from '../../tree/walk.ts';
import type { Tab, TabGroup } from '../nodes.ts';
import type { Spelling } from '../spelling.ts';

const equals: Spelling = { group: 'group of === tabs', tab: '=== "LABEL"', default: '===+', foreign: true };
const slashes: Spelling = {
  group: 'group of /// tabs',
  tab: '/// tab | LABEL',
  default: 'select',
  foreign: true,
};

export const mkdocsSign = /===[!+]*[ \t]+"|\/{3}[ \t]*tab\b/i;

/** Material draws an icon for these. */
const iconCode = /:(?:material|fontawesome|octicons|simple)-[\w-]+:(?:\{[^{}]*\})?/g;

/** `=== "Label"` and `/// tab | Label`. Neighbours form a group. */
export const mkdocsTabs: ContainerReader = {
  names: ['tab'],
  read(children, { report, source }) {
    const result: RootContent[] = [];
    let group: TabGroup | undefined;
    for (const node of children) {
      if (!isTab(node)) {
        // Python-Markdown has taken definitions out of the text by the time that it reads tabs.
        if (node.type !== 'definition' && node.type !== 'footnoteDefinition') group = undefined;
        result.push(node);
        continue;
      }
      const { marker, position } = node;
      const { options, body } = splitOptions(node, source);
      if (!group || marker.includes('!') || options.get('new') === 'true') {
        const spelling = marker.startsWith('=') ? equals : slashes;
        group = { type: 'tabGroup', id: '', classes: [], spelling, linkable: true, children: [], position };
        result.push(group);
      }
      if (body.length === 0 && marker.startsWith('='))
        report(
          node,
          warning('empty-block', `this ${node.written} has no content`, 'Indent its content by four spaces.'),
        );

      const isDefault = marker.includes('+') || options.get('select') === 'true';
      // There, the last one that is selected wins.
      if (isDefault) for (const earlier of group.children) earlier.isDefault = false;
      const tab: Tab = { type: 'tab', label: labelOf(node), isDefault, children: [], position };
      setChildren(tab, body);
      group.children.push(tab);
    }
    return result;
  },
};

function isTab(node: RootContent): node is Container {
  return (
    node.type === 'container' &&
    (node.marker.startsWith('=') || (node.marker.startsWith('/') && node.name === 'tab'))
  );
}

function labelOf(container: Container): string {
  const { title } = splitTitle(container);
  const text = toString(title, { includeHtml: false });
  const icon = title?.children.find((node) => node.type === 'emoji');
  return (text.replace(iconCode, '').trim() || icon?.name || text).replace(/\s+/g, ' ');
}

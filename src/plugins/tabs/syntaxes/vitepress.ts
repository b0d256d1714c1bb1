import type { Code, RootContent } from 'mdast';
import { slugOf } from '../../../options/families.ts';
import { readFenceInfo, takeLabel } from '../../code/fences/fence-info.ts';
import { splitTitle, type Container } from '../../containers/nodes.ts';
import type { ContainerReader } from '../../containers/plugins.ts';
import type { Report } from '../../report.ts';
import { fillGroup } from '../group-content.ts';
import type { Tab, TabGroup } from '../nodes.ts';
import type { Spelling } from '../spelling.ts';

const spelling: Spelling = { group: '::: code-group', tab: '```ts [LABEL]', default: '', foreign: true };

export const codeGroupSign = /:::.*code-group/i;

/** `::: code-group`, in which each fence is a tab. */
export const codeGroups: ContainerReader = {
  names: ['code-group'],
  read: (children, { report }) =>
    children.flatMap((node) =>
      node.type === 'container' && node.name === 'code-group' ? toGroup(node, report) : node,
    ),
};

function toGroup(container: Container, report: Report): RootContent[] {
  const content = splitTitle(container).body.map((node) =>
    node.type === 'code' && !node.data?.indented ? toTab(node) : node,
  );
  const labels = content.flatMap((node) => (node.type === 'tab' ? node.label : []));
  const slugs = [...new Set(labels.map(slugOf))].sort();
  const syncs = slugs.length === labels.length && !labels.some(isFileName);
  const group: TabGroup = {
    type: 'tabGroup',
    id: '',
    classes: [],
    spelling,
    // Groups with the same labels get the same key.
    sync: syncs ? slugs.join('-') : undefined,
    children: [],
    position: container.position,
  };
  // VitePress shows what follows the last fence below the tabs, as is done here.
  const below = content.splice(content.findLastIndex(({ type }) => type === 'tab') + 1 || content.length);
  return [...fillGroup(group, content, report), ...below];
}

function toTab(code: Code): Tab {
  const label = takeLabel(code);
  return {
    type: 'tab',
    label: label || readFenceInfo(code).language || 'txt',
    isDefault: false,
    children: [code],
    position: code.position,
  };
}

/** `Node.js` and `3.x` are not. */
function isFileName(label: string): boolean {
  return /^\S*(?:\.[a-z]\w*|\/\S*)$/i.test(label) && !/^[A-Z][a-z]+\.js$|\d\.x$|^\.NET$/.test(label);
}

import type { Root } from 'mdast';
import { restoreLiterals } from './markers.ts';
import { walk } from './walk.ts';

export function restoreStandIns(tree: Root): void {
  const restoreFields = (holder: object): void => {
    for (const [key, value] of Object.entries(holder)) {
      if (typeof value === 'string') Object.assign(holder, { [key]: restoreLiterals(value) });
    }
  };
  walk(tree, (node) => {
    restoreFields(node);
    if ('attributes' in node) node.attributes.forEach(restoreFields);
  });
}

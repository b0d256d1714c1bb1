import type { Root } from 'mdast';
import type { Plugin } from 'unified';
import { hasLiterals, restoreLiterals } from '../markers.ts';
import { walk } from '../tree/walk.ts';

/** Puts back the characters that markers carried through the parser. */
export const remarkRestoreLiterals: Plugin<[], Root> = () => (tree) => {
  const restoreFields = (holder: object): void => {
    for (const [key, value] of Object.entries(holder)) {
      if (typeof value === 'string' && hasLiterals(value))
        Object.assign(holder, { [key]: restoreLiterals(value) });
    }
  };
  walk(tree, (node) => {
    restoreFields(node);
    if ('attributes' in node) node.attributes.forEach(restoreFields);
  });
};

import type { Root } from 'mdast';
import type { Plugin } from 'unified';
import { hasLiterals, restoreLiterals } from '../markers.ts';
import { walk } from '../tree/walk.ts';

/** Puts back the characters that markers carried through the parser. */
export const remarkRestoreLiterals: Plugin<[], Root> = () => (tree) => {
  changeStrings(tree, (value, isHtml) => (hasLiterals(value) ? restoreLiterals(value, isHtml) : value));
};

/** Changes every text in a tree: values, addresses, titles and attributes. */
export function changeStrings(tree: Root, change: (value: string, isHtml: boolean) => string): void {
  const changeFields = (holder: { type: string }): void => {
    for (const [key, value] of Object.entries(holder)) {
      const changed: unknown = typeof value === 'string' ? change(value, holder.type === 'html') : value;
      if (changed !== value) Object.assign(holder, { [key]: changed });
    }
  };
  walk(tree, (node) => {
    changeFields(node);
    if ('attributes' in node) node.attributes.forEach(changeFields);
  });
}

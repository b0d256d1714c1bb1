import type { Root as HtmlRoot } from 'hast';
import type { Root } from 'mdast';
import type { Plugin } from 'unified';
import type { Family } from '../../options/families.ts';
import { unpackCodeElements } from '../code/packed.ts';
import { restoreStandIns } from '../stand-ins.ts';
import { buildGroups } from '../tabs/structure.ts';
import { finishPage } from './finish.ts';
import { registerPageSyntax } from './parse.ts';
import { transformPage } from './transform.ts';

/** The steps of `renderPage`, as plugins for the MDX compiler. `renderPage` has already reported any problem. */
export const remarkPage: Plugin<[{ families: readonly Family[] }], Root> = function ({ families }) {
  registerPageSyntax(this.data());
  const ignore = (): void => undefined;
  return (tree) => {
    unpackCodeElements(tree);
    buildGroups(tree, families, ignore);
    restoreStandIns(tree);
    transformPage(tree, families, ignore);
  };
};

export const rehypePage: Plugin<[], HtmlRoot> = () => (tree) => void finishPage(tree);

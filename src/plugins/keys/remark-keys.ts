import type { Root, RootContent } from 'mdast';
import type { Plugin } from 'unified';
import { wrapInline } from '../tree/element.ts';
import { addPatternSyntax } from '../tree/pattern-syntax.ts';
import { labelOfKey } from './labels.ts';

const key = /[\w-]+|"(?:\\.|[^"\\\n])+"|'(?:\\.|[^'\\\n])+'/g;
const pattern = new RegExp(String.raw`(?<![\w+])\+\+(?:${key.source})(?:\+(?:${key.source}))*\+\+`, 'y');

/** Reads `++ctrl+alt+"My key"++`. `own` holds the site's own labels for keys. */
export const remarkKeys: Plugin<[own: Record<string, string>], Root> = function (own) {
  const toNode = (written: string): RootContent => {
    const keys = Array.from(written.matchAll(key), ([name]) => {
      const isQuoted = /^["']/.test(name);
      const value = isQuoted ? name.slice(1, -1).replace(/\\(.)/g, '$1') : labelOfKey(name, own);
      return wrapInline('kbd', {}, [{ type: 'text', value }]);
    });
    const children = keys.flatMap((each): RootContent[] => [{ type: 'text', value: '+' }, each]).slice(1);
    return wrapInline('span', { className: ['tt-keys'] }, children);
  };
  addPatternSyntax(this, [{ place: 'text', starts: '+', pattern, toNode }]);
};

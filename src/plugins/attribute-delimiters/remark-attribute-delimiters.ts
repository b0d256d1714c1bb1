import type { Root } from 'mdast';
import type { Plugin } from 'unified';
import { addPatternSyntax } from '../tree/pattern-syntax.ts';

/** Reads the attribute lists of a site that writes them between marks of its own, as in `%{#id}%`. */
export const remarkAttributeDelimiters: Plugin<[{ delimiters: [string, string] }], Root> = function ({
  delimiters,
}) {
  const [left = '', right = ''] = delimiters.map((mark) => mark.replace(/[^\w\s]/g, '\\$&'));
  addPatternSyntax(this, [
    {
      place: 'text',
      starts: delimiters[0].charAt(0),
      pattern: new RegExp(`${left}(.{1,1000}?)${right}`, 'y'),
      toNode: (_, [, attributes = '']) => ({ type: 'attributeList', written: `{${attributes.trim()}}` }),
    },
  ]);
};

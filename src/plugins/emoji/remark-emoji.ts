import { nameToEmoji } from 'gemoji';
import type { Literal, Root } from 'mdast';
import type { Plugin } from 'unified';
import type { Dialect } from '../dialect.ts';
import { embedElement } from '../tree/element.ts';
import { addPatternSyntax } from '../tree/pattern-syntax.ts';
import { iconOf } from './icons.ts';

/** Its value is the character. An icon has none, so that it is no part of a title or a tab's label. */
export interface Emoji extends Literal {
  type: 'emoji';
  name: string;
}

declare module 'mdast' {
  interface RootContentMap {
    emoji: Emoji;
  }
  interface PhrasingContentMap {
    emoji: Emoji;
  }
}

/** `:name:`, but not in `10:100:1` or `a::b::c`. */
const pattern = /(?<!\d|(?<![\w:])\w{1,40}:):[\w+-]{1,80}:/y;

/** Reads GitHub's names for emoji, and MkDocs Material's for icons. Any other name stays as it is typed. */
export const remarkEmoji: Plugin<[Dialect], Root> = function ({ iconNames }) {
  const toNode = (written: string): Emoji | undefined => {
    const name = written.slice(1, -1);
    const value = Object.hasOwn(nameToEmoji, name) ? nameToEmoji[name] : undefined;
    if (value) return { type: 'emoji', name, value };
    const icon = iconNames ? iconOf(name) : undefined;
    return icon && { type: 'emoji', name, value: '', data: embedElement(icon).data };
  };
  addPatternSyntax(this, [{ place: 'text', starts: ':', pattern, toNode }]);
};

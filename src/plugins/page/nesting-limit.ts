import type { Root } from 'mdast';
import type { Construct } from 'micromark-util-types';
import type { Plugin } from 'unified';
import type { Point } from '../report.ts';
import { extendParser } from '../tree/extend-parser.ts';

/** How far into a line a quote or list may start. That allows 200 quotes or 100 lists inside each other. */
const deepestColumn = 200;

export class NestedTooDeeply extends Error {
  readonly point: Point;

  constructor({ line, column }: Point) {
    super(
      `quotes and lists are nested too deeply here; the limit is ${deepestColumn} columns of their marks and indentation`,
    );
    this.point = { line, column };
  }
}

/** It never matches. micromark tries it wherever a quote or list could start, which is never in code. */
const guard: Construct = {
  tokenize(_, __, nok) {
    if (this.now().column > deepestColumn) throw new NestedTooDeeply(this.now());
    return nok;
  },
};

/** Stops the parser at once, where it would take minutes and gigabytes over thousands of `>`. */
export const remarkNestingLimit: Plugin<[], Root> = function () {
  const marks = Array.from('>*+-0123456789', (mark) => [mark.charCodeAt(0), guard]);
  extendParser(this, [{ document: Object.fromEntries(marks) as Record<number, Construct> }]);
};

import { defList } from 'micromark-extension-definition-list';
import { markdownLineEndingOrSpace } from 'micromark-util-character';
import { codes, types } from 'micromark-util-symbol';
import type { Construct, Extension, Resolver, State } from 'micromark-util-types';
import { resolvingInParts } from './definition-parts.ts';

const list = defList.document?.[codes.colon] as Construct;

export const resolveWholePage = list.resolveAll as Resolver;
// The library's own construct is changed, since it starts each further meaning of a term by itself.
list.resolveAll = resolvingInParts(resolveWholePage);

/** A colon with nothing touching it, as a definition starts. */
const marker: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    const afterColon: State = (code) =>
      code === codes.eof || markdownLineEndingOrSpace(code) ? ok(code) : nok(code);
    return (code) => {
      effects.enter(types.data);
      effects.consume(code);
      effects.exit(types.data);
      return afterColon;
    };
  },
};

/**
 * At each line that starts with a colon, micromark-extension-definition-list 2.0.1 (lib/syntax.js) walks back through
 * the page for a term, which takes quadratic time on a page of `:::` callouts. This reads the marker first.
 */
export const definitionList: Extension = {
  document: {
    [codes.colon]: {
      ...list,
      tokenize(effects, ok, nok) {
        const start: State = (code) => list.tokenize.call(this, effects, ok, nok)(code);
        return effects.check(marker, start, nok);
      },
    },
  },
};

import type { Extension } from 'micromark-util-types';
import { asterisks } from './emphasis.ts';
import { lazyFence } from './lazy-fence.ts';
import { abbreviationLine, attributeLine, attributeSpan, endOfBlockLine } from './mark-syntax.ts';

const [asterisk, caret, backtick, leftBrace, tilde] = [42, 94, 96, 123, 126];

/** What kramdown reads differently from CommonMark, as far as the tokenizer is concerned. */
export const kramdownSyntax: Extension = {
  flow: {
    [asterisk]: abbreviationLine,
    [caret]: endOfBlockLine,
    [backtick]: lazyFence,
    [leftBrace]: attributeLine,
    [tilde]: lazyFence,
  },
  text: { [asterisk]: asterisks, [leftBrace]: attributeSpan },
};

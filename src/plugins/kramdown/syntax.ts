import { codes } from 'micromark-util-symbol';
import type { Extension } from 'micromark-util-types';
import type { Dialect } from '../dialect.ts';
import { isAttributeList } from './attribute-parts.ts';
import { asterisks } from './emphasis.ts';
import { htmlElement } from './html/html-elements.ts';
import { lazyFence } from './lazy-fence.ts';
import { abbreviationLine, attributeLine, attributeSpan, endOfBlockLine } from './mark-syntax.ts';

/** What kramdown reads differently from CommonMark, as far as the tokenizer is concerned. */
export function kramdownSyntax(dialect: Dialect, source: () => string): Extension {
  const accepts = (written: string): boolean => isAttributeList(written, dialect, source());
  return {
    flow: {
      [codes.asterisk]: abbreviationLine,
      [codes.caret]: endOfBlockLine,
      [codes.graveAccent]: lazyFence,
      [codes.leftCurlyBrace]: attributeLine(accepts),
      [codes.tilde]: lazyFence,
      [codes.lessThan]: dialect.markdownInHtml ? [] : htmlElement(source),
    },
    text: { [codes.asterisk]: asterisks(dialect), [codes.leftCurlyBrace]: attributeSpan(accepts) },
  };
}

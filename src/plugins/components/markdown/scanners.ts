import type { RootContent } from 'mdast';
import { parseJavaScript } from '../expressions.ts';
import { Brackets } from './brackets.ts';
import { parseElementTag, type ElementTag } from './element-tag.ts';

/**
 * Finds the end of a piece of JSX or JavaScript. It is shown each character in turn, with `\n` for the end of a line
 * or of the page, and says whether the piece goes on, ends with it or before it, or is something else.
 */
export interface Scanner {
  take: (character: string) => 'more' | 'last' | 'over' | 'wrong';
  /** The node for the piece, if it is one to take. */
  finish: () => RootContent | undefined;
}

/** `<Name …>`. `mayTake` rules a name out early, and `takes` judges the whole tag. */
export function scanTag(mayTake: (name: string) => boolean, takes: (tag: ElementTag) => boolean): Scanner {
  const brackets = new Brackets();
  let written = '';
  let isNamed = false;
  let isBlankLine = false;
  return {
    take(character) {
      if (!isNamed && written && !/[\w.-]/.test(character) && written + character !== '</') {
        isNamed = true;
        if (!/[\s/>]/.test(character) || !mayTake(written.replace(/^<\/?/, ''))) return 'wrong';
      }
      if (!brackets.isOpen && written && (character === '<' || (character === '\n' && isBlankLine)))
        return 'wrong';
      isBlankLine = character === '\n' || (isBlankLine && character === ' ');
      written += character;
      brackets.take(character);
      return character === '>' && !brackets.isOpen ? 'last' : 'more';
    },
    finish() {
      const tag = parseElementTag(written);
      return tag && takes(tag) ? tag : undefined;
    },
  };
}

/** `{…}`, if `takes` holds it for JavaScript and not for text. A comment may hold anything. */
export function scanExpression(takes: (code: string) => boolean): Scanner {
  const brackets = new Brackets();
  let written = '';
  let isComment = false;
  return {
    take(character) {
      if (written === '{' && !/[\w\s$'"`/]/.test(character)) return 'wrong';
      written += character;
      isComment ||= character === '*' && /^\{\s*\/\*$/.test(written);
      if (isComment)
        return character === '}' && written.slice(0, -1).trimEnd().endsWith('*/') ? 'last' : 'more';
      if (character === '\n' && !/^\{\s*(?:`|$|[\w$.]+\()/.test(written)) return 'wrong';
      brackets.take(character);
      return brackets.isOpen ? 'more' : 'last';
    },
    finish() {
      const value = written.slice(1, -1);
      return isComment || takes(value.trim()) ? { type: 'mdxTextExpression', value } : undefined;
    },
  };
}

const importStart = /^import(?:[\w$\s,{}*]*\bfrom)?\s*(['"])(.+?)\1/;
const exportStart =
  /^export\s+(?:(?:const|let|var)\s+\S+.*=|(?:async\s+)?function\b.*\(|default\s.*[({]|[{*])/;

/** One `import` or `export` statement. `takes` is given the module of an import, and nothing for an export. */
export function scanStatement(takes: (written: string, specifier?: string) => boolean): Scanner {
  const brackets = new Brackets();
  let written = '';
  return {
    take(character) {
      const start = written + character;
      if (start.length <= 'import'.length && !'import'.startsWith(start) && !'export'.startsWith(start))
        return 'wrong';
      if (character === '\n') {
        if (
          written.startsWith('e')
            ? !exportStart.test(written)
            : !/^import[\w$\s,{}*]*(?:['"].*)?$/.test(written)
        )
          return 'wrong';
        if (!brackets.isOpen && !/(?:[=,]|=>|\bfrom)\s*$/.test(written)) return 'over';
      }
      written = start;
      brackets.take(character);
      return 'more';
    },
    finish() {
      const specifier = importStart.exec(written)?.[2];
      if ((written.startsWith('i') && !specifier) || !takes(written, specifier)) return undefined;
      const estree = parseJavaScript(written);
      return estree || !specifier ? { type: 'mdxjsEsm', value: written, data: { estree } } : undefined;
    },
  };
}

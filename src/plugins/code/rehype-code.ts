import type { Element, Root } from 'hast';
import { toString } from 'hast-util-to-string';
import { h } from 'hastscript';
import type { Code } from 'mdast';
import type { Plugin } from 'unified';
import { warning } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import { reportTo, type Report } from '../report.ts';
import { walkHast } from '../walk.ts';
import type { Words } from '../words.ts';
import { readFenceInfo } from './fence-info.ts';
import type { Highlighter } from './highlighter.ts';
import { builtInLanguages } from './languages.ts';

interface Settings {
  words: Words;
  /** Without one, code is checked but not coloured. */
  highlighter?: Highlighter;
}

/** Highlights each code block, and puts its frame and controls around it. */
export const rehypeCode: Plugin<[Settings], Root> = (settings) => (tree, file) => {
  const report = reportTo(file);
  walkHast(tree, (parent) => {
    if (!('children' in parent) || (parent.type === 'element' && parent.tagName === 'pre')) return false;
    for (const [index, child] of parent.children.entries()) {
      const block = child.type === 'element' ? child.data?.block : undefined;
      if (block && child.type === 'element')
        parent.children[index] = renderBlock(child, block, settings, report);
    }
    return true;
  });
};

function renderBlock(plain: Element, block: Code, { words, highlighter }: Settings, report: Report): Element {
  const language = checkedLanguage(block, highlighter?.languages ?? builtInLanguages, report);
  // A rehype plugin may have changed the text.
  const code = toString(plain).replace(/\n$/, '');
  const pre = highlighter?.highlight(code, language, block.meta ?? '') ?? h('pre', h('code', code));
  pre.properties = { ...plain.properties, ...pre.properties, tabIndex: 0 };

  const { mark } = readFenceInfo(block);
  const className = ['tt-code', ...classesOf(block)];
  const copy = words('copyCode');
  return h('div', { ...block.data?.hProperties, className, dataLanguage: language || undefined }, [
    pre,
    mark && h('span.tt-mark', words(mark)),
    h('button.tt-copy', { type: 'button', ariaLabel: copy, title: copy, dataDone: words('copied') }),
  ]);
}

function classesOf(code: Code): string[] {
  return [code.data?.hProperties?.className ?? []].flat().map(String);
}

/** A block's language, with a warning if it is unknown. */
function checkedLanguage(code: Code, known: ReadonlySet<string>, report: Report): string {
  // kramdown names an indented block's language with `{: .language-ruby}`.
  const named = classesOf(code).find((name) => name.startsWith('language-'));
  const language = readFenceInfo(code).language || (named?.slice('language-'.length) ?? '');
  if (!known.has(language)) {
    const guess = nearest(language, known, 1);
    const message = `unknown language '${language}'; the code is shown as plain text`;
    const hint = guess ? `Did you mean '${guess}'?` : "Write 'text' for code that has no language.";
    report(code, warning('unknown-language', message, hint));
  }
  return language;
}

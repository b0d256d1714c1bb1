import type { ElementContent } from 'hast';
import { h } from 'hastscript';
import type { Code, Root } from 'mdast';
import { warning } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import { embed, type Markup } from '../element.ts';
import type { Report } from '../report.ts';
import { rewrite, walk } from '../walk.ts';
import type { Words } from '../words.ts';
import { findDifferences, type Difference } from '../compare/differences.ts';
import { readFenceInfo } from './fence-info.ts';
import { highlight, languageNames, type Token } from './highlight.ts';

/** Replaces each code block with its highlighted markup, with the differences between tabs marked if `decorated`. */
export function renderCodeBlocks(tree: Root, words: Words, report: Report, decorated = true): void {
  rewrite(tree, (children) =>
    children.filter((node) => node.type !== 'code' || !readFenceInfo(node).invisible),
  );

  const differences = new Map<Code, Difference[]>();
  walk(tree, (node) => {
    if (!decorated || node.type !== 'tabGroup' || node.children.length < 2) return;
    for (const [code, found] of findDifferences(node)) differences.set(code, found);
  });

  rewrite(tree, (children) =>
    children.map((node) => {
      if (node.type !== 'code') return node;
      const language = checkedLanguage(node, report);
      const tokens = decorated ? highlight(node.value, language) : [{ text: node.value }];
      return renderBlock(node, language, markUp(tokens, differences.get(node) ?? []), words);
    }),
  );
}

function classesOf(code: Code): string[] {
  return [code.data?.hProperties?.className ?? []].flat().map(String);
}

/** A block's language, once what is wrong with its fence has been reported. */
function checkedLanguage(code: Code, report: Report): string {
  // kramdown names an indented block's language with `{: .language-ruby}`.
  const named = classesOf(code).find((name) => name.startsWith('language-'));
  const language = readFenceInfo(code).language || (named?.slice('language-'.length) ?? '');
  if (code.data?.unclosed) {
    const hint = `Close it with ${code.data.fence} on a line of its own.`;
    report(code, warning('unclosed-fence', 'this code fence is never closed', hint));
  }
  if (!languageNames.has(language)) {
    const guess = nearest(language, languageNames, 1);
    const message = `unknown language '${language}'; the code is shown as plain text`;
    const hint = guess ? `Did you mean '${guess}'?` : "Write 'text' for code that has no language.";
    report(code, warning('unknown-language', message, hint));
  }
  return language;
}

function renderBlock(code: Code, language: string, children: ElementContent[], words: Words): Markup {
  const { mark } = readFenceInfo(code);
  const className = ['tt-code', ...classesOf(code)];
  const copy = words('copyCode');
  return embed(
    h('div', { ...code.data?.hProperties, className, dataLanguage: language || undefined }, [
      h('pre', { tabIndex: 0 }, { type: 'element', tagName: 'code', properties: {}, children }),
      mark && h('span.tt-mark', words(mark)),
      h('button.tt-copy', { type: 'button', ariaLabel: copy, title: copy, dataDone: words('copied') }),
    ]),
  );
}

/** Lays the differences over the coloured tokens, cutting a token where a difference starts or ends. */
function markUp(tokens: Token[], differences: Difference[]): ElementContent[] {
  let [index, used, offset] = [0, 0, 0];
  const takeUpTo = (end: number): ElementContent[] => {
    const nodes: ElementContent[] = [];
    for (let token = tokens[index]; token && offset < end; token = tokens[index]) {
      const text = { type: 'text', value: token.text.slice(used, used + end - offset) } as const;
      nodes.push(
        token.className
          ? {
              type: 'element',
              tagName: 'span',
              properties: { className: [token.className] },
              children: [text],
            }
          : text,
      );
      offset += text.value.length;
      used += text.value.length;
      if (used === token.text.length) [index, used] = [index + 1, 0];
    }
    return nodes;
  };
  return [
    ...differences.flatMap(({ start, end, against }) => [
      ...takeUpTo(start),
      h('span', { dataDiff: against.join(' ') }, takeUpTo(end)),
    ]),
    ...takeUpTo(Infinity),
  ];
}

import type { ElementContent } from 'hast';
import { h } from 'hastscript';
import type { Code, Root } from 'mdast';
import { warning } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import { embed, type Markup } from '../element.ts';
import type { Report } from '../report.ts';
import { rewrite, walk } from '../walk.ts';
import type { Words } from '../words.ts';
import { findDifferences, type Difference } from './differences.ts';
import { readFenceInfo } from './fence-info.ts';
import { highlight, languageNames, type Token } from './highlight.ts';

/** Replaces each code block with its highlighted markup, with the differences between tabs marked. */
export function renderCodeBlocks(tree: Root, words: Words, report: Report): void {
  rewrite(tree, (children) =>
    children.filter((node) => node.type !== 'code' || !readFenceInfo(node).invisible),
  );

  const differences = new Map<Code, Difference[]>();
  walk(tree, (node) => {
    if (node.type !== 'tabGroup' || node.children.length < 2) return;
    for (const [code, found] of findDifferences(node)) differences.set(code, found);
  });

  rewrite(tree, (children) =>
    children.map((node) =>
      node.type === 'code' ? renderBlock(node, differences.get(node) ?? [], words, report) : node,
    ),
  );
}

function renderBlock(code: Code, differences: Difference[], words: Words, report: Report): Markup {
  const { className = [], ...attributes } = code.data?.hProperties ?? {};
  const classes = [className].flat().map(String);
  const info = readFenceInfo(code);
  // kramdown names an indented block's language with `{: .language-ruby}`.
  const language =
    info.language || (classes.find((name) => name.startsWith('language-'))?.slice('language-'.length) ?? '');
  if (code.data?.unclosed) {
    const hint = `Close it with ${code.data.fence} on a line of its own.`;
    report(code, warning('unclosed-fence', 'this code fence is never closed', hint));
  }
  if (!languageNames.has(language)) {
    const guess = nearest(language, languageNames, 1);
    const message = `unknown language '${language}'; the code is shown as plain text`;
    report(
      code,
      warning(
        'unknown-language',
        message,
        guess ? `Did you mean '${guess}'?` : "Write 'text' for code that has no language.",
      ),
    );
  }

  return embed(
    h('div', { ...attributes, className: ['tt-code', ...classes], dataLanguage: language || undefined }, [
      h(
        'pre',
        { tabIndex: 0 },
        {
          type: 'element',
          tagName: 'code',
          properties: {},
          children: markUp(highlight(code.value, language), differences),
        },
      ),
      info.mark && h('span.tt-mark', words(info.mark)),
      h('button.tt-copy', {
        type: 'button',
        ariaLabel: words('copyCode'),
        title: words('copyCode'),
        dataDone: words('copied'),
      }),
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

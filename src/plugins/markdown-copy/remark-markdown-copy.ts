import type { Nodes, Paragraph, Root } from 'mdast';
import { defaultHandlers, toMarkdown, type Handle, type Options, type State } from 'mdast-util-to-markdown';
import { toString } from 'mdast-util-to-string';
import type {} from 'remark-stringify';
import type { Plugin } from 'unified';
import { slugOf } from '../../options/families.ts';
import type { BlockFormula, InlineFormula } from '../formulas/nodes.ts';
import { isProse } from '../html/raw-html.ts';
import type { Only, TabGroup } from '../tabs/nodes.ts';
import type { Markup } from '../tree/element.ts';
import { rewrite, walk } from '../tree/walk.ts';
import { plainBlocks } from './plain-nodes.ts';
import { section } from './sections.ts';

declare module 'vfile' {
  interface DataMap {
    /** Set to ask for the page as plain Markdown. */
    wantsMarkdown: boolean;
    /** That Markdown, with slots, and with markers around each version's sections. */
    markdown: string;
  }
}

const versionOf = ({ value, label }: { value?: string; label: string }): string => slugOf(value ?? label);

function labelIn(state: State, label: string): string {
  // Most characters are escaped only in a run of text.
  const leave = state.enter('phrasing');
  const escaped = state.safe(label, { before: '*', after: '*' });
  leave();
  return `**${escaped}**`;
}

const formula: Handle = ({ value }: BlockFormula) => `$$\n${value.trim()}\n$$`;

const inlineFormula: Handle = ({ value }: InlineFormula) => `$${value.trim().replace(/\s*\n\s*/g, ' ')}$`;

const markup: Handle = ({ data, children }: Markup, _, state, info) => {
  const inside = state.containerPhrasing({ type: 'paragraph', children } as Paragraph, {
    ...info,
    before: '>',
    after: '<',
  });
  return `<${data?.hName}>${inside}</${data?.hName}>`;
};

const tabGroup: Handle = ({ family, children: tabs }: TabGroup, _, state, info) => {
  const offered = tabs.map(versionOf);
  const sections = tabs.map((tab, index) => {
    const label = `${index > 0 ? '\n\n' : ''}${labelIn(state, tab.label)}\n\n`;
    const body = state.containerFlow({ type: 'root', children: tab.children }, info);
    return family
      ? section({ family: family.param, version: versionOf(tab), offered }, label, body)
      : label + body;
  });
  return sections.join('');
};

const only: Handle = (node: Only, _, state, info) => {
  const { family, inline, children } = node;
  const label = inline ? `(${labelIn(state, node.label)}) ` : `${labelIn(state, node.label)}\n\n`;
  const body = inline
    ? state.containerPhrasing({ type: 'paragraph', children } as Paragraph, info)
    : state.containerFlow({ type: 'root', children }, info);
  if (!family) return label + body;
  return section(
    { family: family.param, version: versionOf(node), offered: family.labels.map(slugOf) },
    label,
    body,
  );
};

/** Writes the page out as plain Markdown, for readers who paste it somewhere else. */
export const remarkMarkdownCopy: Plugin<[], Root> = function () {
  return (tree, file) => {
    if (!file.data.wantsMarkdown) return;
    const copy: Root = { type: 'root', children: plainBlocks(tree.children) };
    const source = String(file);
    rewrite(copy, (children) =>
      children.map((node) =>
        node.type === 'html' && isProse(node.value, source) ? { ...node, type: 'text' } : node,
      ),
    );
    // A node that a user's plugin made, and taught nobody to write, gives its text.
    const handlers: Record<string, Handle> = {};
    walk(copy, ({ type }) => void (handlers[type] = (node: Nodes) => toString(node)));
    const extensions: Options[] = [
      { handlers },
      { handlers: defaultHandlers },
      ...(this.data('toMarkdownExtensions') ?? []).flat(),
      { handlers: { tabGroup, only, formula, inlineFormula, markup } },
    ];
    file.data.markdown = toMarkdown(copy, { bullet: '-', rule: '-', extensions });
  };
};

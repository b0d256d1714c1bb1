import type { Heading, Root, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import type { Plugin } from 'unified';
import { warning } from '../../../diagnostics/diagnostic.ts';
import { reportTo, type Report } from '../../report.ts';
import { liftFromListsAndQuotes } from '../../tree/lift.ts';
import { rewrite, setChildren } from '../../tree/walk.ts';
import { fillGroup } from '../group-content.ts';
import type { Tab, TabGroup } from '../nodes.ts';
import type { Spelling } from '../spelling.ts';

const spelling: Spelling = {
  group: '<!-- tabs:start -->',
  tab: '#### **LABEL**',
  default: '',
  foreign: true,
};

export const docsifySign = /(?:<!--|\/\*)\s*tabs:\s*(?:start|end)/;

/** Reads docsify-tabs' groups, which read well on GitHub too: comments enclose one, and a heading names each tab. */
export const remarkDocsifyTabs: Plugin<[], Root> = () => (tree, file) => {
  if (!docsifySign.test(String(file))) return;
  // An end that is indented under a list still ends the group around the list.
  liftFromListsAndQuotes(tree, firstUnpairedEnd);
  rewrite(tree, (children) => (children.some(markOf) ? pairComments(children, reportTo(file)) : children));
};

/** The text of a comment, in HTML's form or in MDX's. */
function commentOf(node: RootContent): string {
  if (node.type !== 'html' && node.type !== 'mdxFlowExpression' && node.type !== 'mdxTextExpression')
    return '';
  return /^\s*(?:<!--|\/\*)\s*(.*?)\s*(?:-->|\*\/)\s*$/.exec(node.value)?.[1] ?? '';
}

function markOf(node: RootContent): string | undefined {
  return /^tabs:\s*(start|end)$/.exec(commentOf(node))?.[1];
}

function firstUnpairedEnd(children: RootContent[]): number {
  let depth = 0;
  return children.findIndex((node) => {
    const mark = markOf(node);
    if (mark) depth += mark === 'start' ? 1 : -1;
    return depth < 0;
  });
}

function pairComments(children: RootContent[], report: Report): RootContent[] {
  const result: RootContent[] = [];
  const starts: { node: RootContent; index: number }[] = [];
  for (const node of children) {
    const mark = markOf(node);
    const start = mark === 'end' ? starts.pop() : undefined;
    if (mark === 'start') starts.push({ node, index: result.length });
    else if (start) result.push(...toGroup(start.node, result.splice(start.index), report));
    else if (mark)
      report(
        node,
        warning(
          'stray-tag',
          'this <!-- tabs:end --> closes nothing',
          `Remove it, or add the ${spelling.group} that it should close.`,
        ),
      );
    else result.push(node);
  }
  for (const { node } of starts) {
    const message = `this ${spelling.group} is never closed, so its tabs are shown one below another`;
    report(node, warning('unclosed-block', message, 'Add <!-- tabs:end --> after its last tab.'));
  }
  return result;
}

function toGroup({ position }: RootContent, content: RootContent[], report: Report): RootContent[] {
  const labelOf = labelReader(content);
  const members: RootContent[] = [];
  let tab: Tab | undefined;
  for (const node of content) {
    const label = labelOf(node);
    if (label) {
      const heading = node.type === 'heading' ? node : undefined;
      tab = { type: 'tab', label, heading, isDefault: false, children: [], position: node.position };
      members.push(tab);
    } else if (tab) setChildren(tab, [...tab.children, node]);
    else members.push(node);
  }
  const group: TabGroup = {
    type: 'tabGroup',
    id: '',
    classes: [],
    spelling,
    linked: true,
    children: [],
    position,
  };
  return fillGroup(group, members, report);
}

/** A tab starts at `<!-- tab:Label -->` or at a heading in bold. In a group with neither, plain headings serve. */
function labelReader(content: RootContent[]): (node: RootContent) => string | undefined {
  const marked = (node: RootContent): string | undefined =>
    node.type === 'heading' && isBold(node) ? textOf(node) : /^tab:\s*(.+)/.exec(commentOf(node))?.[1];
  if (content.some(marked)) return marked;
  const depth = content.find((node) => node.type === 'heading')?.depth;
  return (node) => (node.type === 'heading' && node.depth === depth ? textOf(node) : undefined);
}

/** Older pages write `** Label **`, which is not emphasis. */
const spacedBold = /^(?:\*\*|__)\s(.*)\s(?:\*\*|__)$/;

function isBold(heading: Heading): boolean {
  const [first, more] = heading.children;
  return (first?.type === 'strong' && !more) || spacedBold.test(toString(heading));
}

function textOf(heading: Heading): string {
  // `List<T>` is text, and `<b>` is not.
  return toString(heading)
    .replace(/<\/?[a-z][^<>]*>/g, '')
    .replace(spacedBold, '$1')
    .replace(/\s+/g, ' ')
    .trim();
}

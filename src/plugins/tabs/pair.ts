import type { Parents, Root, RootContent } from 'mdast';
import { error } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import type { Report } from '../report.ts';
import { rewrite, setChildren } from '../walk.ts';
import { readArguments } from './arguments.ts';
import type { Details, Tab, TabGroup, Tag } from './nodes.ts';
import { describeSwallowed, findSwallowingFence, ranIntoNextFence } from './swallowed.ts';
import { blockTagNames, liquidTagNames } from './tag-names.ts';

interface OpenBlock {
  tag: Tag;
  node: TabGroup | Tab | Details;
  children: RootContent[];
}

const holdsBlocks = new Set([
  'root',
  'blockquote',
  'listItem',
  'footnoteDefinition',
  'defListDescription',
  'mdxJsxFlowElement',
]);

/**
 * Pairs tags into `tabGroup`, `tab` and `details` nodes. After a mistake it carries on as the author most
 * likely meant, so that one mistake gives one message. Returns the groups that a mistake left incomplete.
 */
export function pairTags(tree: Root, report: Report): Set<TabGroup> {
  const broken = new Set<TabGroup>();
  rewrite(tree, (children, parent) => {
    if (!children.some((node) => node.type === 'tag')) return children;
    return holdsBlocks.has(parent.type)
      ? pair(children, broken, report)
      : refuseTags(children, parent, report);
  });
  return broken;
}

function refuseTags(children: RootContent[], parent: Parents, report: Report): RootContent[] {
  const place =
    parent.type === 'tableCell' ? 'a table cell' : parent.type === 'heading' ? 'a heading' : 'a run of text';
  return children.filter((node) => {
    if (node.type === 'tag' && nameOf(node, report)) {
      report(
        node,
        error(
          'misplaced-tag',
          `{% ${node.name} %} cannot stand inside ${place}`,
          'Put it on a line of its own, or in backticks to show it as text.',
        ),
      );
    }
    return node.type !== 'tag';
  });
}

function pair(children: RootContent[], broken: Set<TabGroup>, report: Report): RootContent[] {
  const result: RootContent[] = [];
  const open: OpenBlock[] = [];
  const blamed = new Set<RootContent>();
  const markBroken = (): void => {
    const group = open.findLast((block) => block.node.type === 'tabGroup')?.node;
    if (group?.type === 'tabGroup') broken.add(group);
  };

  const close = (): void => {
    const block = open.pop();
    if (!block) return;
    const { node } = block;
    setChildren(
      node,
      node.type === 'tabGroup' ? onlyTabs(node, block.children, broken, report) : block.children,
    );
    (open.at(-1)?.children ?? result).push(node);
  };

  /** Ends, as mistakes, the blocks that are open above a depth. */
  const abandon = (depth: number): void => {
    for (let block = open.at(-1); block && open.length > depth; block = open.at(-1)) {
      const { name } = block.tag;
      const fence = findSwallowingFence(block.children, name);
      const where = name === 'tabs' ? 'after its last tab' : 'where its content ends';
      if (!fence)
        report(
          block.tag,
          error('unclosed-tag', `this {% ${name} %} is never closed`, `Add {% end${name} %} ${where}.`),
        );
      else if (!blamed.has(fence)) report(block.tag, describeSwallowed(fence, name));
      if (fence) blamed.add(fence);
      markBroken();
      close();
    }
  };

  for (const node of children) {
    const name = node.type === 'tag' ? nameOf(node, report) : undefined;
    if (node.type !== 'tag') (open.at(-1)?.children ?? result).push(node);
    if (node.type !== 'tag' || !name) continue;

    if (name.startsWith('end')) {
      const depth = open.findLastIndex((block) => `end${block.tag.name}` === name);
      if (depth === -1) {
        report(
          node,
          error(
            'stray-tag',
            `this {% ${name} %} closes nothing`,
            `Remove it, or add the {% ${name.slice(3)} %} that it should close.`,
          ),
        );
        continue;
      }
      abandon(depth + 1);
      const block = open[depth];
      const fence =
        name === 'endtab' &&
        block &&
        findSwallowingFence(
          block.children.filter((child) => child.type !== 'tabGroup'),
          'tab',
        );
      if (fence && ranIntoNextFence(fence)) {
        report(block.tag, describeSwallowed(fence, 'tab'));
        markBroken();
      }
      close();
      continue;
    }

    const tag = { ...node, name };
    const { values, classes, group, isDefault } = readArguments(
      tag,
      name === node.name && !node.unfinished ? report : () => undefined,
    );
    const [first = '', second = ''] = values;
    const { position } = node;
    if (name === 'tab') {
      // `for=` tells which of several open groups the author has in mind.
      const named = open.findLastIndex((block) => block.node.type === 'tabGroup' && block.node.id === group);
      const depth = named === -1 ? open.findLastIndex((block) => block.tag.name === 'tabs') : named;
      const isWrongName = open.at(-1)?.tag.name === 'tabs' && open.at(-1)?.children.length === 0;
      if (depth === -1) {
        report(
          node,
          error(
            'tab-outside-tabs',
            'this {% tab %} is outside any {% tabs %}',
            'Put it between {% tabs name %} and {% endtabs %}.',
          ),
        );
      } else if (!isWrongName) abandon(depth + 1);
      open.push({
        tag,
        children: [],
        node: { type: 'tab', label: first, group, isDefault, children: [], position },
      });
    } else if (name === 'tabs') {
      if (open.at(-1)?.tag.name === 'tabs') abandon(open.length - 1);
      open.push({
        tag,
        children: [],
        node: { type: 'tabGroup', id: first, classes, children: [], position },
      });
    } else {
      open.push({
        tag,
        children: [],
        node: { type: 'details', id: first, title: second, classes, children: [], position },
      });
    }
  }
  abandon(0);
  return result;
}

/** A tag's name or, once a misspelling is reported, the name that was meant. */
function nameOf(tag: Tag, report: Report): string | undefined {
  if (tag.unfinished)
    report(tag, error('unfinished-tag', `this {% ${tag.name} has no closing %}`, 'End the tag with %}.'));
  if (blockTagNames.includes(tag.name)) return tag.name;
  const guess = nearest(tag.name === 'end' ? `end${tag.markup}` : tag.name, [
    ...blockTagNames,
    ...liquidTagNames.filter((name) => name.length > 3),
  ]);
  const hint =
    guess && guess !== tag.name ? `Did you mean {% ${guess} %}?` : 'To show it as text, put it in backticks.';
  report(tag, error('unknown-tag', `there is no tag {% ${tag.name} %}`, hint));
  return guess && blockTagNames.includes(guess) ? guess : undefined;
}

/** A group's tabs. Comments between them are dropped, and definitions move into the first. */
function onlyTabs(group: TabGroup, children: RootContent[], broken: Set<TabGroup>, report: Report): Tab[] {
  const tabs = children.filter((node) => node.type === 'tab');
  let reported = broken.has(group);
  for (const node of children) {
    if (node.type === 'tab') reported = broken.has(group);
    else if (node.type === 'definition' || node.type === 'footnoteDefinition') tabs[0]?.children.push(node);
    else if (!reported && !isComment(node)) {
      report(
        node,
        error(
          'text-between-tabs',
          `this text is in the group '${group.id}' but in none of its tabs`,
          'Move it into a tab, or out of the group.',
        ),
      );
      reported = true;
    }
  }
  return tabs;
}

function isComment(node: RootContent): boolean {
  if (node.type === 'mdxFlowExpression') return /^\s*\/\*[^]*\*\/\s*$/.test(node.value);
  return (
    (node.type === 'html' || (node.type === 'code' && !node.data?.fence)) &&
    !node.value.replace(/<!--[^]*?-->/g, '').trim()
  );
}

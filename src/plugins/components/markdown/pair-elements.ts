import type { Html, Paragraph, Root, RootContent } from 'mdast';
import { htmlBlockNames } from 'micromark-util-html-tag-name';
import { error } from '../../../diagnostics/diagnostic.ts';
import { cutHtml, type Cut } from '../../html/cut.ts';
import type { Report } from '../../report.ts';
import { holdsBlocks } from '../../tabs/syntaxes/liquid/nesting.ts';
import { hoistBlocks } from '../../tree/hoist.ts';
import { liftFromListsAndQuotes } from '../../tree/lift.ts';
import { rewrite, setChildren } from '../../tree/walk.ts';
import { isJsx, type JsxElement } from '../element.ts';
import { builtInNames, isBuiltInBlock, isComponentName } from '../names.ts';
import { parseElementTag, type ElementTag } from './element-tag.ts';
import type { JsxDetector } from './jsx-detector.ts';

/** Pairs a `.md` page's tags into the elements that MDX's parser would have made. */
export function pairElements(tree: Root, detector: JsxDetector, report: Report): void {
  // First those that start and end in one run of text. The others then stand among blocks.
  rewrite(tree, (children, parent) => {
    if (!holdsBlocks.has(parent.type)) return pair(children, 'mdxJsxTextElement');
    return children.flatMap((node) => {
      if (node.type === 'html') return cutHtml(node, tagsIn(node, detector));
      return node.type === 'paragraph' ? splitParagraph(node) : node;
    });
  });
  liftFromListsAndQuotes(tree, (children) => {
    const unpaired = pair(children, 'mdxJsxFlowElement').find(
      (node) => isTag(node) && (node.role === 'end' || builtInNames.includes(node.name)),
    );
    return unpaired ? children.indexOf(unpaired) : -1;
  });
  rewrite(tree, (children) => pair(children, 'mdxJsxFlowElement'));
  rewrite(tree, (children) => children.map((node) => (isTag(node) ? leaveUnpaired(node, report) : node)));
}

function isTag(node: RootContent): node is ElementTag {
  return node.type === 'elementTag';
}

/** Tags that have no partner stay as they are. */
function pair(children: RootContent[], type: JsxElement['type']): RootContent[] {
  if (!children.some(isTag)) return children;
  const result: RootContent[] = [];
  const open: { tag: ElementTag; index: number }[] = [];
  const create = (
    { name, attributes, position }: ElementTag,
    content: RootContent[],
    last: ElementTag,
  ): JsxElement => {
    const element: JsxElement = { type, name, attributes, children: [] };
    if (position && last.position) element.position = { start: position.start, end: last.position.end };
    setChildren(element, content);
    return element;
  };
  for (const node of children) {
    const at =
      isTag(node) && node.role === 'end' ? open.findLastIndex(({ tag }) => tag.name === node.name) : -1;
    const [start] = at === -1 ? [] : open.splice(at);
    if (isTag(node) && node.role === 'start') open.push({ tag: node, index: result.length });
    if (isTag(node) && start) result.push(create(start.tag, result.splice(start.index).slice(1), node));
    else result.push(isTag(node) && node.role === 'whole' ? create(node, [], node) : node);
  }
  return result;
}

/** A block's tags may stand among text, as in `<summary>Why</summary>` above a line of prose. */
function splitParagraph(paragraph: Paragraph): RootContent[] {
  const isBlock = (node: RootContent): boolean => {
    const name = isJsx(node) || isTag(node) ? (node.name ?? '') : '';
    return htmlBlockNames.includes(name) || isBuiltInBlock(name) || (isTag(node) && isComponentName(name));
  };
  return hoistBlocks(paragraph, isBlock).map((node) =>
    node.type === 'mdxJsxTextElement' ? ({ ...node, type: 'mdxJsxFlowElement' } as RootContent) : node,
  );
}

const tagOrVerbatim =
  /<!--[^]*?(?:-->|$)|<(pre|code|script|style|textarea|svg)\b[^]*?(?:<\/\1>|$)|(<\/?[A-Z](?:[^<>"]|"[^"]*"){0,2000}>)/g;

/** The components' tags in a block of raw HTML. */
function tagsIn({ value }: Html, detector: JsxDetector): Cut[] {
  return [...value.matchAll(tagOrVerbatim)].flatMap(({ index, 2: written }) => {
    const tag = written === undefined ? undefined : parseElementTag(written);
    const place = { startsLine: false, followsWord: /\w/.test(value.charAt(index - 1)) };
    if (!tag || !detector.isName(tag.name) || !detector.isTag(tag, place)) return [];
    return { index, length: tag.written.length, node: tag };
  });
}

/** HTML may leave an element open, and prose may hold `<Name>`. One of our components may do neither. */
function leaveUnpaired(tag: ElementTag, report: Report): RootContent {
  const { name, role, written, position } = tag;
  if (builtInNames.includes(name) && role === 'start') {
    const hint = `Add </${name}> where its content ends, or end the tag with />. To show it as text, put it in backticks.`;
    report(tag, error('unclosed-tag', `this <${name}> is never closed`, hint));
  } else if (builtInNames.includes(name)) {
    report(
      tag,
      error(
        'stray-tag',
        `this </${name}> closes nothing`,
        `Remove it, or add the <${name}> that it should close.`,
      ),
    );
  }
  return { type: isComponentName(name) ? 'text' : 'html', value: written, position };
}

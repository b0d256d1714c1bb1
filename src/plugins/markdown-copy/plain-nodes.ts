import type { ElementContent, Properties } from 'hast';
import type { Code, Paragraph, PhrasingContent, RootContent } from 'mdast';
import type {} from 'mdast-util-definition-list';
import { stripVTControlCharacters } from 'node:util';
import type { Callout } from '../callouts/nodes.ts';
import { readFenceInfo } from '../code/fences/fence-info.ts';
import { splitTitle } from '../containers/nodes.ts';
import { urlSlot, wordSlots } from '../page/slots.ts';
import { textOf, type Results } from '../results/markup.ts';
import { wrapInline } from '../tree/element.ts';

const phrasingTypes = new Set([
  ...['text', 'emphasis', 'strong', 'delete', 'inlineCode', 'break', 'inlineMath', 'inlineFormula', 'markup'],
  ...['link', 'linkReference', 'image', 'imageReference', 'footnoteReference'],
]);
const holdsBlocks = new Set(['listItem', 'blockquote', 'footnoteDefinition', 'tab']);
const alertNames = {
  note: 'NOTE',
  tip: 'TIP',
  important: 'IMPORTANT',
  warning: 'WARNING',
  danger: 'CAUTION',
};

/** A copy of some blocks in GitHub's Markdown alone, but for tabs, text for one version, formulas and inline elements. */
export function plainBlocks(nodes: RootContent[]): RootContent[] {
  return inParagraphs(nodes.flatMap(plain));
}

/** An element that has been unwrapped leaves its words with no paragraph around them. */
function inParagraphs(nodes: RootContent[]): RootContent[] {
  const blocks: RootContent[] = [];
  let run: Paragraph | undefined;
  for (const node of nodes) {
    if (!phrasingTypes.has(node.type)) {
      blocks.push(node);
      run = undefined;
    } else if (run) run.children.push(node as PhrasingContent);
    else if (node.type !== 'text' || node.value.trim()) {
      run = paragraph([node]);
      blocks.push(run);
    }
  }
  return blocks;
}

function plain(node: RootContent): RootContent[] {
  switch (node.type) {
    case 'code':
      return plainCode(node);
    case 'results':
      return plainResults(node);
    case 'callout':
      return [plainCallout(node)];
    case 'details':
      return [bold([{ type: 'text', value: node.title }]), ...plainBlocks(node.children)];
    case 'blockTitle':
    case 'defListTerm':
      return [bold(node.children.flatMap(plain))];
    case 'defList':
    case 'defListDescription':
      return plainBlocks(node.children);
    case 'only':
      return [{ ...node, children: node.inline ? node.children.flatMap(plain) : plainBlocks(node.children) }];
    case 'list':
      return node.data?.toc ? [] : [withPlainChildren(node)];
    case 'link':
    case 'image':
    case 'definition':
      return [withPlainChildren({ ...node, url: addressOf(node.url) })];
    case 'html':
      return [{ ...node, value: node.value.replace(/(?<=\s(?:href|src)=["'])[^"']+/g, addressOf) }];
    case 'markup': {
      const { hName = '', hProperties = {}, hChildren } = node.data ?? {};
      return plainElement(hName, hProperties, hChildren?.flatMap(plainHtml) ?? node.children.flatMap(plain));
    }
    case 'mdxJsxFlowElement':
    case 'mdxJsxTextElement': {
      const attributes = node.attributes.flatMap((each): [string, string][] =>
        'name' in each && typeof each.value === 'string' ? [[each.name, each.value]] : [],
      );
      return plainElement(node.name ?? '', Object.fromEntries(attributes), node.children.flatMap(plain));
    }
    case 'mdxFlowExpression':
    case 'mdxTextExpression':
      // Its value is not known until the page runs.
      return node.data?.estree?.body.length === 0 ? [] : [{ type: 'inlineCode', value: `{${node.value}}` }];
    case 'emoji':
      return node.data?.hChildren?.flatMap(plainHtml) ?? [{ type: 'text', value: node.value }];
    case 'mdxjsEsm':
    case 'abbreviation':
    case 'endOfBlock':
      return [];
    default:
      return [withPlainChildren(node)];
  }
}

function withPlainChildren(node: RootContent): RootContent {
  if (!('children' in node)) return node;
  const children = holdsBlocks.has(node.type) ? plainBlocks(node.children) : node.children.flatMap(plain);
  return { ...node, children } as RootContent;
}

function addressOf(url: string): string {
  return URL.canParse(url) ? url : urlSlot(url);
}

function plainCode(code: Code): RootContent[] {
  const { language, title, outcome } = readFenceInfo(code);
  const meta = title && `title="${title}"`;
  const value = language === 'ansi' ? stripVTControlCharacters(code.value) : code.value;
  const block: Code = { type: 'code', lang: language || (meta && 'text'), meta, value };
  return outcome ? [block, paragraph([{ type: 'html', value: `(${wordSlots(outcome)})` }])] : [block];
}

function plainResults({ variants }: Results): RootContent[] {
  return variants.flatMap(({ only, after, output }): RootContent[] => {
    if (output.length === 0) return [];
    const tabs = after.length > 0 ? ` (${after.join(', ')})` : '';
    const children: RootContent[] = [
      paragraph([
        { type: 'html', value: wordSlots('output') },
        { type: 'text', value: `${tabs}:` },
      ]),
      { type: 'code', lang: 'text', value: output.map(textOf).join('\n') },
    ];
    return only ? [{ type: 'only', ...only, classes: [], children }] : children;
  });
}

/** A callout as one of GitHub's alerts. */
function plainCallout(callout: Callout): RootContent {
  const { title, body } = splitTitle(callout);
  const mark = callout.kind ? [{ type: 'html', value: `[!${alertNames[callout.kind]}]` } as const] : [];
  return {
    type: 'blockquote',
    children: [...mark, ...plainBlocks(title ? [title, ...body] : body)],
  } as RootContent;
}

function plainHtml(node: ElementContent): RootContent[] {
  if (node.type === 'text') return [{ type: 'text', value: node.value }];
  return node.type === 'element'
    ? plainElement(node.tagName, node.properties, node.children.flatMap(plainHtml))
    : [];
}

/** What an element holds. Only links, images, line breaks and the styles that change a word's meaning are kept. */
function plainElement(
  name: string,
  { href, src, alt, className }: Properties,
  children: RootContent[],
): RootContent[] {
  if (name === 'img') return [{ type: 'image', url: addressOf(String(src ?? '')), alt: String(alt ?? '') }];
  if (name === 'br') return [{ type: 'break' }];
  if (['script', 'style', 'svg'].includes(name)) return [];
  const isText = children.every(({ type }) => phrasingTypes.has(type));
  if (name === 'a' && href && isText)
    return [{ type: 'link', url: addressOf(String(href)), children: children as PhrasingContent[] }];
  if (/^(?:sub|sup|ins|del|mark|kbd)$/.test(name))
    return isText ? [wrapInline(name, {}, children)] : inTags(name, children);
  // These are not the author's words, or not part of the sentence.
  const isAside = [className].flat().some((each) => each === 'tt-gap' || each === 'tt-critic-comment');
  if (isAside && isText) return inBrackets(children, name === 'div');
  return /^(?:div|p|li|tr|section|summary|h\d)$/.test(name) ? inParagraphs(children) : children;
}

function inTags(name: string, blocks: RootContent[]): RootContent[] {
  return [{ type: 'html', value: `<${name}>` }, ...blocks, { type: 'html', value: `</${name}>` }];
}

function inBrackets(words: RootContent[], isBlock: boolean): RootContent[] {
  const run: RootContent[] = [{ type: 'text', value: '(' }, ...words, { type: 'text', value: ')' }];
  return isBlock ? [paragraph(run)] : run;
}

function paragraph(children: RootContent[]): Paragraph {
  return { type: 'paragraph', children: children as PhrasingContent[] };
}

function bold(children: RootContent[]): Paragraph {
  return paragraph([{ type: 'strong', children: children as PhrasingContent[] }]);
}

import type { Root, RootContent } from 'mdast';
import type { Plugin } from 'unified';
import { warning } from '../../diagnostics/diagnostic.ts';
import { evaluate, textOf } from '../components/constants.ts';
import { Component, isJsx, type JsxElement, type Scope } from '../components/element.ts';
import { parseElementTag } from '../components/markdown/element-tag.ts';
import type { HeadTag } from '../page/facts.ts';
import { reportTo, type Report } from '../report.ts';
import { rewrite } from '../tree/walk.ts';

const headTagNames = ['title', 'meta', 'link', 'script', 'style'];

/** Takes a page's `<head>` or `<Head>` out of its body, and keeps the tags in it for the document's head. */
export const remarkPageHead: Plugin<[], Root> = () => (tree, file) => {
  const { scope } = file.data;
  if (!scope || !/<head\b/i.test(String(file))) return;
  const isHead = (node: RootContent): node is JsxElement =>
    isJsx(node) && (node.name === 'head' || (node.name === 'Head' && !scope.own.has('Head')));

  const tags: HeadTag[] = [];
  rewrite(tree, (children) =>
    children.filter((node) => {
      if (isHead(node)) tags.push(...node.children.flatMap((child) => tagsOf(child, scope, reportTo(file))));
      return !isHead(node);
    }),
  );
  file.data.head = tags;
};

function tagsOf(node: RootContent, scope: Scope, report: Report): HeadTag[] {
  if (node.type === 'paragraph') return node.children.flatMap((child) => tagsOf(child, scope, report));
  if ('value' in node && /^\s*(?:<!--[^]*-->|\/\*[^]*\*\/)?\s*$/.test(node.value ?? '')) return [];
  const tag = readTag(node, scope, report);
  if (tag) return [tag];
  const hint = `A head takes ${headTagNames.map((name) => `<${name}>`).join(', ')}, with their content written out.`;
  report(
    node,
    warning('unsupported', "this part of the page's head is not supported, and is left out", hint),
  );
  return [];
}

function readTag(node: RootContent, scope: Scope, report: Report): HeadTag | undefined {
  const element = node.type === 'html' ? asJsx(node.value) : node;
  if (!element || !isJsx(element) || !element.name || !headTagNames.includes(element.name)) return undefined;
  const component = new Component(element, scope, report);

  const attrs: HeadTag['attrs'] = {};
  for (const attribute of element.attributes) {
    if (attribute.type !== 'mdxJsxAttribute') return undefined;
    const value = component.value(attribute.name);
    const shown = value === true ? value : textOf(value);
    if (shown !== undefined) attrs[htmlNameOf(attribute.name)] = shown;
  }
  const pieces = component.words.map((child) => contentOf(child, scope));
  if (pieces.includes(undefined)) return undefined;
  return { tag: element.name, attrs, content: pieces.join('').trim() || undefined };
}

/** In a `.md` page, a `<script>` or `<style>` is left as HTML, with any braces of JSX still in it. */
function asJsx(html: string): JsxElement | undefined {
  const [, start = '', content = ''] = /^\s*(<[^<>]*>)([^]*?)(?:<\/\w+>)?\s*$/.exec(html) ?? [];
  const tag = parseElementTag(start);
  if (!tag) return undefined;
  const code = /^\s*\{(\s*(?:["'`](?![^\n]*["']\s*:)|JSON\.)[^]*)\}\s*$/.exec(content)?.[1];
  const child =
    code === undefined
      ? ({ type: 'text', value: content } as const)
      : ({ type: 'mdxTextExpression', value: code } as const);
  return { type: 'mdxJsxTextElement', name: tag.name, attributes: tag.attributes, children: [child] };
}

function contentOf(node: RootContent, { constants }: Scope): string | undefined {
  if (node.type === 'text') return node.value;
  if (node.type !== 'mdxTextExpression' && node.type !== 'mdxFlowExpression') return undefined;
  // Structured data for search engines is written so.
  const data = /^\s*JSON\.stringify\(([^]*)\)\s*$/.exec(node.value)?.[1];
  const value = evaluate(data ?? node.value, constants);
  return data === undefined || value === undefined ? textOf(value) : JSON.stringify(value);
}

function htmlNameOf(jsxName: string): string {
  return { className: 'class', httpEquiv: 'http-equiv' }[jsxName] ?? jsxName.toLowerCase();
}

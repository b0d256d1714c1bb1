import type { RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { warning } from '../../diagnostics/diagnostic.ts';
import { gap } from '../gaps/markup.ts';
import { evaluate, fieldOf, textOf, type Constant } from './constants.ts';
import type { Component } from './element.ts';

/** Starlight's `<Code code="…">` and Docusaurus's `<CodeBlock>`, as the fence that would say the same. */
export function codeBlock(component: Component): RootContent[] {
  const hasAttribute = component.attribute('code') !== undefined;
  const code = hasAttribute ? component.text('code') : contentOf(component);
  if (code === undefined) return [gap(component.element.name ?? '', 'block')];

  const value = code.replace(/^\s*\n|\s+$/g, '');
  return [{ type: 'code', ...fenceInfoOf(component), value, position: component.position }];
}

/** What a fence's first line would say for the attributes. */
export function fenceInfoOf(component: Pick<Component, 'text' | 'value'>): { lang?: string; meta: string } {
  const title = component.text('title');
  const meta = [
    title && `title=${quoted(title)}`,
    component.text('meta') ?? component.text('metastring'),
    component.value('showLineNumbers') && 'showLineNumbers',
    ...['mark', 'ins', 'del'].flatMap((name) =>
      [component.value(name) ?? []].flat().map((mark) => markOf(name, mark)),
    ),
  ];
  const lang =
    component.text('lang') ??
    component.text('language') ??
    /\blanguage-(\S+)/.exec(component.text('className') ?? '')?.[1];
  return { lang, meta: meta.filter(Boolean).join(' ') };
}

function contentOf(component: Component): string | undefined {
  const pieces = component.blocks.map((block) => {
    const nodes: RootContent[] = block.type === 'paragraph' ? block.children : [block];
    return nodes.map((node) =>
      node.type === 'mdxTextExpression' || node.type === 'mdxFlowExpression'
        ? textOf(evaluate(node.value, component.scope.constants))
        : toString(node),
    );
  });
  if (pieces.length > 0 && !pieces.flat().includes(undefined))
    return pieces.map((line) => line.join('')).join('\n\n');
  const message = `the code of this ${component.written} is missing or computed, so it is left out`;
  component.report(
    component,
    warning('unsupported', message, 'Write it as a fence, which can also take its code from a file.'),
  );
  return undefined;
}

/** A mark is a line's number, a range of lines, or text. */
function markOf(name: string, mark: Constant): string {
  if (typeof mark === 'string') return `${name}=${quoted(mark)}`;
  const range = textOf(fieldOf(mark, 'range') ?? mark);
  return range ? `${name}={${range}}` : '';
}

function quoted(text: string): string {
  return text.includes('"') ? `'${text}'` : `"${text}"`;
}

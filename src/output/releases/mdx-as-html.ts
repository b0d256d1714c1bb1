import type { ElementContent, RootContent } from 'hast';
import { h } from 'hastscript';
import type { MdxJsxFlowElementHast, MdxJsxTextElementHast } from 'mdast-util-mdx-jsx';

/** An MDX page's tree with its JavaScript shown as code. What that would write is not known until Astro has run it. */
export function withJavaScriptAsCode(nodes: RootContent[]): ElementContent[] {
  return nodes.flatMap((node): ElementContent[] => {
    switch (node.type) {
      case 'element':
        return [{ ...node, children: withJavaScriptAsCode(node.children) }];
      case 'text':
        return [node];
      case 'mdxjsEsm':
        return /^export\b/m.test(node.value) ? [h('div.tt-code', h('pre', node.value))] : [];
      case 'mdxFlowExpression':
      case 'mdxTextExpression':
        return [h('code', `{${node.value}}`)];
      case 'mdxJsxFlowElement':
      case 'mdxJsxTextElement':
        return [...startTagOf(node), ...withJavaScriptAsCode(node.children)];
      default:
        return [];
    }
  });
}

function startTagOf({ name, attributes }: MdxJsxFlowElementHast | MdxJsxTextElementHast): ElementContent[] {
  const written = attributes.map((attribute) => {
    if (attribute.type === 'mdxJsxExpressionAttribute') return `{${attribute.value}}`;
    const { value } = attribute;
    if (value === null || value === undefined) return attribute.name;
    return `${attribute.name}=${typeof value === 'string' ? JSON.stringify(value) : `{${value.value}}`}`;
  });
  return [h('code', `<${[name, ...written].join(' ')}>`)];
}

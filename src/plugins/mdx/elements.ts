import { h, s } from 'hastscript';
import type { Root, RootContent } from 'mdast';
import type { Plugin } from 'unified';
import { isJsx, type JsxElement } from '../components/element.ts';
import { rewrite, walk } from '../tree/walk.ts';

/** Astro gives these a meaning of its own. */
const specialNames = /^(?:script|style|slot)$/;

/**
 * Makes ordinary elements of the JSX that is only HTML, and drops comments. The plugins that follow then treat
 * `<table>` or `<img>` as they do in a `.md` page.
 */
export const remarkMdxElements: Plugin<[], Root> = () => (tree) => {
  const inSvg = new Set<unknown>();
  walk(tree, (node) => {
    if (isJsx(node) && node.name === 'svg') walk(node, (inner) => void inSvg.add(inner));
  });
  rewrite(tree, (children) =>
    children.flatMap((node): RootContent[] => {
      if (isComment(node)) return [];
      return [(isJsx(node) && asMarkup(node, inSvg.has(node))) || node];
    }),
  );
};

function isComment(node: RootContent): boolean {
  const isExpression = node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression';
  return isExpression && node.data?.estree?.body.length === 0;
}

function asMarkup(
  { name, attributes, children, position }: JsxElement,
  isSvg: boolean,
): RootContent | undefined {
  if (!name || !/^[a-z][\w-]*$/.test(name) || specialNames.test(name)) return undefined;
  const written: Record<string, string> = {};
  for (const attribute of attributes) {
    // A name with a colon, such as `set:html`, is a directive of Astro's, unless it is one of XML's.
    if (attribute.type !== 'mdxJsxAttribute' || /^(?!xlink:|xml(?:ns)?:).*:/.test(attribute.name))
      return undefined;
    if (attribute.value && typeof attribute.value === 'object') return undefined;
    written[attribute.name] = attribute.value ?? '';
  }
  // hastscript takes an object with a `type` and a `value` for a node, so those two are set apart.
  const { type, ...others } = written;
  const { properties } = (isSvg ? s : h)(name, others);
  return { type: 'markup', data: { hName: name, hProperties: { ...properties, type } }, children, position };
}

import type { Code, RootContent } from 'mdast';
import { findPackedCode } from '../../code/packed.ts';
import { OpenElements, markdownStartTag } from '../../html/open-elements.ts';

const looksLikeMarkup = /^\s*(?:<[a-z/!]|\{[{%])|<\/\w+>/i;

/** After a blank line or a tag, CommonMark takes the indented rest of an open element for code. This undoes that. */
export function withIndentedHtml(children: RootContent[]): RootContent[] {
  let depth = 0;
  let endsIndented = false;
  const isHtml = ({ value }: Code): boolean =>
    findPackedCode(value) !== undefined || (depth > 0 && (endsIndented || looksLikeMarkup.test(value)));

  return children.map((child) => {
    const node: RootContent =
      child.type === 'code' && child.data?.indented && isHtml(child)
        ? { type: 'html', value: child.value, position: child.position }
        : child;
    endsIndented = node.type === 'html' && /\n[ \t][^\n]*$/.test(node.value);
    if (node.type === 'html') {
      // Indented code is meant inside an element that holds Markdown.
      const opened = new OpenElements().read(node.value).depth;
      depth = markdownStartTag.test(node.value) ? 0 : Math.max(0, depth + opened);
    }
    return node;
  });
}

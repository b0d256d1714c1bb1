import type { Root } from 'mdast';
import { warning } from '../../diagnostics/diagnostic.ts';
import { positionWithin, type Report } from '../report.ts';
import { walk } from '../tree/walk.ts';
import { verbatimHtml } from './open-elements.ts';

/** The code of a warning that holds only for an `.html` file. The pipeline knows which lines come from one. */
export const htmlAsText = 'html-as-text';

const looksLikeTag = /<\/?[a-z][\w-]*(?=[\s>]|$)/i;

/** Reports the first tag in each run of prose or indented code, which readers will see as typed. */
export function reportHtmlAsText(tree: Root, source: string, report: Report): void {
  let lines: string[] | undefined;
  walk(tree, (node) => {
    const isShown = node.type === 'text' || (node.type === 'code' && node.data?.indented === true);
    const tag = isShown ? looksLikeTag.exec(node.value)?.[0] : undefined;
    if (!tag || !node.position) return;
    lines ??= source.split('\n');
    for (let { line } = node.position.start; line <= node.position.end.line; line++) {
      const index = lines[line - 1]?.indexOf(
        tag,
        line === node.position.start.line ? node.position.start.column - 1 : 0,
      );
      if (index === undefined || index === -1 || lines[line - 1]?.[index - 1] === '\\') continue;
      const start = { line, column: index + 1 };
      const message = `the HTML that starts with ${tag} is shown as ${node.type === 'code' ? 'code' : 'text'}`;
      const hint = 'Close each tag and element, and indent the outermost by fewer than four spaces.';
      return report({ position: { start, end: start } }, warning(htmlAsText, message, hint));
    }
  });
}

/** Reports a fence or heading in an HTML element, where kramdown shows it as typed. */
export function reportMarkdownAsText(tree: Root, report: Report): void {
  const blockStart = /(?<=\n\n[ \t]*)(```|~~~|#{1,6} \S|[-*] \S)/;
  const verbatimOrMarkdown = new RegExp(`${verbatimHtml}|${blockStart.source}`, 'gi');
  walk(tree, (node) => {
    const found =
      node.type === 'html' && [...node.value.matchAll(verbatimOrMarkdown)].find((match) => match[2]);
    if (!found) return;
    const message = 'this Markdown is inside an HTML element, and is shown as typed, as Jekyll shows it';
    const hint = 'Add markdown="1" to the start tag of the element.';
    report({ position: positionWithin(node, found.index) }, warning('markdown-as-text', message, hint));
  });
}

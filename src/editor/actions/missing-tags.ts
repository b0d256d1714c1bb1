import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { writeTab } from '../../plugins/tabs/spelling.ts';
import { findText, wholeWord, type Delimiters } from '../find-text.ts';
import { everyBlock, type Block, type Outline } from '../outline.ts';
import { addLines, indentAt, lineAround, replace, spanOf, type Span } from '../positions.ts';
import type { SiteFile } from '../site-file.ts';
import { writeLabel } from '../write-group.ts';
import type { Fix } from './fix.ts';
import { likelyEnd } from './likely-end.ts';

/** Adds the tabs, the end tag or the end of a tag that a diagnostic says is missing. */
export function addMissing(source: SiteFile, diagnostic: Diagnostic): Fix | undefined {
  const { code, message, hint = '' } = diagnostic;
  const span = spanOf(source.document, diagnostic);
  if (code === 'missing-label') return addTabs(source, blockAt(source.outline(), span.start));
  if (code === 'mdx') return closeElement(source, message);
  if (code === 'unfinished-tag') return finishTag(source, span);
  if (code !== 'unclosed-tag' && code !== 'unclosed-block') return undefined;
  const [, line, wrong, right] = /line (\d+) has \{% (\w+) %\} in place of \{% (\w+) %\}/.exec(message) ?? [];
  if (wrong && right) return renameEndTag(source, Number(line), wrong, right);
  const endTag = /^Add (\{% \w+ %\}|<\/\w+>|<!--.*?-->|:::+|\/\/\/+)/.exec(hint)?.[1];
  return endTag === undefined ? undefined : addEndTag(source, span.start, endTag);
}

function addTabs({ document }: SiteFile, group: Block | undefined): Fix | undefined {
  const last = group?.children.at(-1);
  if (group?.node.type !== 'tabGroup' || !last) return undefined;
  const { node, children } = group;
  const labels = node.family?.labels ?? [];
  const missing = labels.filter((label) => !node.children.some((tab) => tab.label === label));
  const indent = indentAt(document.getText(), last.start);

  // Each goes where the family has it: before the first tab of a later label.
  const byPlace = Map.groupBy(missing, (label) => {
    const next = node.children.findIndex((tab) => labels.indexOf(tab.label) > labels.indexOf(label));
    const nextStart = children[next]?.start;
    return nextStart === undefined ? last.end : lineAround(document.getText(), nextStart).start - 1;
  });
  const linesOf = (label: string): string[] => {
    const element = /^<(\w+)/.exec(writeTab(node, label))?.[1];
    return element
      ? [writeTab(node, label), '', `</${element}>`]
      : [`{% tab ${writeLabel(label)} %}`, '', '{% endtab %}'];
  };
  // A tab that shares its line with the group has no line above it to add to.
  if (
    byPlace.keys().some((offset) => offset < group.start) ||
    lineAround(document.getText(), last.end).end >= group.end
  )
    return undefined;
  return {
    title: `Add the ${missing.length > 1 ? 'tabs' : 'tab'} for ${missing.join(' and ')}`,
    edits: [...byPlace].map(([offset, each]) => addLines(document, offset, each.flatMap(linesOf), indent)),
  };
}

function finishTag({ document }: SiteFile, { start }: Span): Fix {
  const text = document.getText();
  const line = text.slice(start, lineAround(text, start).end);
  const kept = line.replace(/\s*[%}]?\s*$/, '');
  const rest = { start: start + kept.length, end: start + line.length };
  return { title: 'End the tag with %}', edits: [replace(document, rest, ' %}')] };
}

function renameEndTag(source: SiteFile, line: number, wrong: string, right: string): Fix | undefined {
  const [found] = findOnLine(source, line, wrong, wholeWord);
  return (
    found && {
      title: `Change to {% ${right} %} on line ${line}`,
      edits: [replace(source.document, found, right)],
    }
  );
}

/** MDX names the element and its line in its message, wherever it noticed the fault. */
function closeElement(source: SiteFile, message: string): Fix | undefined {
  const [, name, line] = /closing tag for `<(\w+)>` \(line (\d+)\)/.exec(message) ?? [];
  if (!name) return undefined;
  const [opening] = findOnLine(source, Number(line), `<${name}`, { before: '', after: String.raw`\b` });
  return opening && addEndTag(source, opening.start, `</${name}>`);
}

function addEndTag({ document, outline }: SiteFile, start: number, endTag: string): Fix {
  const text = document.getText();
  // The reader knows where a tag of tabtour's should have been closed.
  const block = endTag.startsWith('{%') ? blockAt(outline(), start) : undefined;
  const end = block?.end ?? likelyEnd(text, outline(), start);
  return {
    title: `Add ${endTag} below line ${document.positionAt(end).line + 1}`,
    edits: [addLines(document, end, [endTag], indentAt(text, start))],
  };
}

function blockAt({ blocks }: Outline, offset: number): Block | undefined {
  return everyBlock(blocks).find(({ start }) => start === offset);
}

function findOnLine({ document }: SiteFile, line: number, wanted: string, delimiters: Delimiters): Span[] {
  const text = document.getText();
  const start = document.offsetAt({ line: line - 1, character: 0 });
  return findText(text, wanted, delimiters, lineAround(text, start));
}

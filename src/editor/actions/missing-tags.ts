import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { writeTab } from '../../plugins/tabs/spelling.ts';
import { findText, wholeWord } from '../find-text.ts';
import { everyBlock, type Block } from '../outline.ts';
import { addLines, indentAt, lineAround, replace, spanOf, type Span } from '../positions.ts';
import type { SiteFile } from '../site-file.ts';
import { writeLabel } from '../write-group.ts';
import type { Fix } from './fix.ts';

/** Adds the tabs, the end tag or the end of a tag that a diagnostic says is missing. */
export function addMissing(source: SiteFile, diagnostic: Diagnostic): Fix | undefined {
  const { code, message, hint = '' } = diagnostic;
  const span = spanOf(source.document, diagnostic);
  const block = (): Block | undefined =>
    everyBlock(source.outline().blocks).find(({ start }) => start === span.start);

  if (code === 'missing-label') return addTabs(source, block());
  if (code === 'unfinished-tag') return finishTag(source, span);
  if (code !== 'unclosed-tag' && code !== 'unclosed-block') return undefined;
  const [, line, wrong, right] = /line (\d+) has \{% (\w+) %\} in place of \{% (\w+) %\}/.exec(message) ?? [];
  if (wrong && right) return renameEndTag(source, Number(line), wrong, right);
  const endTag = /^Add (\{% \w+ %\}|<\/\w+>|:::+|\/\/\/+)/.exec(hint)?.[1];
  return endTag === undefined ? undefined : addEndTag(source, span, endTag, block());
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

function renameEndTag({ document }: SiteFile, line: number, wrong: string, right: string): Fix | undefined {
  const text = document.getText();
  const lineStart = document.offsetAt({ line: line - 1, character: 0 });
  const [found] = findText(text, wrong, wholeWord, lineAround(text, lineStart));
  return (
    found && { title: `Change to {% ${right} %} on line ${line}`, edits: [replace(document, found, right)] }
  );
}

function addEndTag({ document }: SiteFile, opening: Span, endTag: string, block: Block | undefined): Fix {
  const text = document.getText();
  const end = block?.end ?? likelyEnd(text, opening);
  return {
    title: `Add ${endTag}`,
    edits: [addLines(document, end, [endTag], indentAt(text, opening.start))],
  };
}

/**
 * Where something that the outline lacks most likely ends. A tab of another generator's goes on to the next tab or its
 * group's end. Anything else is closed after its first paragraph.
 */
function likelyEnd(text: string, { start }: Span): number {
  const from = lineAround(text, start).end;
  const name = /^<(Tab\w*)/.exec(text.slice(start, from))?.[1];
  const rest = text.slice(from);
  if (name === 'Tabs') {
    const [tabs = ''] = /^(?:\s*<(Tab|TabItem)\b[^]*?<\/\1>)*/.exec(rest) ?? [];
    return from + tabs.length;
  }
  const next = name ? rest.search(new RegExp(String.raw`\s*(?:<${name}\b|</Tabs>)`)) : -1;
  if (next !== -1) return from + next;
  const [paragraph = ''] =
    /^\s*(?:(```+|~~~+)[^]*?\n\s*\1|.*)(?:\n(?:(```+|~~~+)[^]*?\n\s*\2|.*\S.*))*/.exec(rest) ?? [];
  return from + paragraph.trimEnd().length;
}

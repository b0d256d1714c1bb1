import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { findText, wholeWord, type Delimiters } from '../find-text.ts';
import { blockAt } from '../outline.ts';
import { addLines, indentAt, lineAround, replace, spanOf, type Span } from '../positions.ts';
import type { SiteFile } from '../site-file.ts';
import type { Fix } from './fix.ts';
import { likelyEnd } from './likely-end.ts';
import { addTabs } from './missing-tabs.ts';

/** Adds the tabs, the end tag or the end of a tag that a diagnostic says is missing. */
export function addMissing(source: SiteFile, diagnostic: Diagnostic): Fix | undefined {
  const { code, message, hint = '' } = diagnostic;
  const span = spanOf(source.document, diagnostic);
  if (code === 'missing-label') return addTabs(source, span.start);
  if (code === 'mdx') return closeElement(source, message);
  if (code === 'unfinished-tag') return finishTag(source, span);
  if (code !== 'unclosed-tag' && code !== 'unclosed-block') return undefined;
  const [, line, wrong, right] = /line (\d+) has \{% (\w+) %\} in place of \{% (\w+) %\}/.exec(message) ?? [];
  if (wrong && right) return renameEndTag(source, Number(line), wrong, right);
  const [, fenceLine, swallowed] = /fence, opened on line (\d+), swallowed its \{% (\w+)/.exec(message) ?? [];
  if (swallowed) return closeFence(source, Number(fenceLine), swallowed);
  const endTag = /^Add (\{% \w+ %\}|<\/\w+>|<!--.*?-->|:::+|\/\/\/+)/.exec(hint)?.[1];
  return endTag === undefined ? undefined : addEndTag(source, span.start, endTag);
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

/** A fence that runs on over an end tag is closed just above that tag. */
function closeFence({ document }: SiteFile, line: number, endTag: string): Fix | undefined {
  const text = document.getText();
  const opening = lineAround(text, document.offsetAt({ line: line - 1, character: 0 }));
  const fence = /`{3,}|~{3,}/.exec(text.slice(opening.start, opening.end))?.[0];
  const [tag] = findText(text, endTag, wholeWord, { start: opening.end, end: text.length });
  if (!fence || !tag) return undefined;
  const above = lineAround(text, tag.start).start - 1;
  return {
    title: `Close the fence of line ${line}`,
    edits: [addLines(document, above, [fence], indentAt(text, opening.start))],
  };
}

function findOnLine({ document }: SiteFile, line: number, wanted: string, delimiters: Delimiters): Span[] {
  const text = document.getText();
  const start = document.offsetAt({ line: line - 1, character: 0 });
  return findText(text, wanted, delimiters, lineAround(text, start));
}

import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import { blockTagNames } from '../../plugins/tabs/tag-names.ts';
import { findText, quotedIn, wholeWord } from '../find-text.ts';
import { findDestination, spellLike } from '../links/destinations.ts';
import { lineAround, replace, spanOf, type Span } from '../positions.ts';
import type { Fix } from './fix.ts';

/** The ways in which hints set off what they suggest. */
const suggestionPatterns = [
  /Did you mean (?<right>\S+), not (?<wrong>\S+)\?/,
  /Did you mean '(?<right>.+?)'\?/,
  /Did you mean (?:\{% |<|\[!|`|@)?(?<right>[^\s?]+?)(?: %\}|>|\]|`|@|=…)?\?/,
];

const linkCodes = ['broken-link', 'broken-image', 'broken-anchor'];

/** Does what a hint's "Did you mean" says, if the text that it would replace can be found. */
export function takeSuggestion(document: TextDocument, diagnostic: Diagnostic): Fix | undefined {
  const { code, message, hint = '' } = diagnostic;
  const { right, wrong } =
    suggestionPatterns.map((pattern) => pattern.exec(hint)).find(Boolean)?.groups ?? {};
  if (right === undefined) return undefined;
  const text = document.getText();
  const span = spanOf(document, diagnostic);
  const named = wrong ?? quotedIn(message)[0];

  const link = named && linkCodes.includes(code) ? mendLink(text, span, named, right) : undefined;
  const changes = link ? [link] : mendWord(text, span, message, named, right);
  const edits = changes.map((change) => replace(document, change, change.text));
  return edits.length > 0 ? { title: `Change to ${right}`, edits } : undefined;
}

interface Change extends Span {
  text: string;
}

/** A suggestion for a link's path leaves its anchor alone, and the other way round. */
function mendLink(text: string, link: Span, named: string, right: string): Change | undefined {
  const wrong = /[?#]/.test(right) ? named : named.replace(/[?#].*/, '');
  const found = findDestination(text, wrong, link);
  return found && { ...found, text: spellLike(text, found, right) };
}

function mendWord(
  text: string,
  span: Span,
  message: string,
  named: string | undefined,
  right: string,
): Change[] {
  const written = text.slice(span.start, span.end);
  // The whole tag is replaced, since `{% end tab %}` is one of the slips.
  if (right.startsWith('end') && blockTagNames.includes(right) && /^\{%.*%\}$/.test(written))
    return [{ ...span, text: written.replace(/\w[^%]*?(?=\s*-?%\}$)/, right) }];

  const [found] = findMistake(text, span, message, named, right);
  if (!found) return [];
  const needsQuotes =
    written.startsWith('{%') && right.includes(' ') && /\s/.test(text.charAt(found.start - 1));
  const change = { ...found, text: needsQuotes ? `'${right}'` : right };

  const wrong = text.slice(found.start, found.end);
  if (text.charAt(found.start - 1) !== '<' || !written.endsWith(`</${wrong}>`)) return [change];
  const inEndTag = { start: span.end - wrong.length - 1, end: span.end - 1 };
  return [change, { ...inEndTag, text: right }];
}

/** The text that the message quotes, or else the word of the message that is most like the suggestion. */
function findMistake(
  text: string,
  span: Span,
  message: string,
  named: string | undefined,
  right: string,
): Span[] {
  const firstLine = { start: span.start, end: Math.min(span.end, lineAround(text, span.start).end) };
  const words = (message.match(/[\p{L}\p{N}_-]+/gu) ?? []).filter((word) => word !== right);
  const isWritten = (word: string): boolean => findText(text, word, wholeWord, span).length > 0;
  const wrong = named && isWritten(named) ? named : nearest(right, words.filter(isWritten));
  if (wrong === undefined) return named ? findInValue(text, span, named) : [];

  // In front matter the key comes first, and may be the same word as its value.
  const onFirstLine = findText(text, wrong, wholeWord, firstLine);
  const value = onFirstLine.filter(({ end }) => text.charAt(end) !== ':');
  return value.length > 0 ? value : findText(text, wrong, wholeWord, span);
}

/** A diagnostic about front matter stands at its key, and a list's items are on the lines below. */
function findInValue(text: string, key: Span, wrong: string): Span[] {
  const [items = ''] = /^(?:\n[ \t-].*)*/.exec(text.slice(key.end)) ?? [];
  return findText(text, wrong, wholeWord, { start: key.end, end: key.end + items.length });
}

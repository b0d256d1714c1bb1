import type { VFile } from 'vfile';
import { error } from '../../diagnostics/diagnostic.ts';
import { messageOf } from '../../diagnostics/failures.ts';
import { isTimeout, secondsForOnePage } from '../../diagnostics/time-limit.ts';
import { PluginFailure } from '../attribution.ts';
import { diagnosticOf, type PageDiagnostic } from '../report.ts';
import { NestedTooDeeply } from './nesting-limit.ts';

/** All that is wrong with a page whose rendering ended in `thrown`. */
export function diagnosticsOf(file: VFile, thrown: unknown): PageDiagnostic[] {
  const diagnostics = file.messages.map(diagnosticOf);
  const isReported = file.messages.some((message) => message === thrown);
  return isReported ? diagnostics : [...diagnostics, describeFailure(thrown)];
}

/** Turns whatever stopped a page's parsing into a diagnostic of that page. */
export function describeFailure(thrown: unknown): PageDiagnostic {
  const start = { line: 1, column: 1 };
  if (isTimeout(thrown)) {
    const message = `this page takes too long to render; the limit is ${secondsForOnePage} seconds`;
    return {
      ...start,
      ...error('too-slow', message, 'Look for very long runs of *, [ or >, or split the page.'),
    };
  }
  if (thrown instanceof PluginFailure) return { ...start, ...error('plugin', thrown.message) };
  if (thrown instanceof NestedTooDeeply)
    return {
      ...thrown.point,
      ...error('too-deep', thrown.message, 'Nest fewer, or put the text in a fence.'),
    };
  if (/call stack/i.test(messageOf(thrown))) {
    return {
      ...start,
      ...error(
        'too-deep',
        'this page is nested too deeply to render',
        'Look for long runs of >, * or unclosed HTML.',
      ),
    };
  }
  const { line, column, reason } = thrown as { line?: number; column?: number; reason?: string };
  if (reason === undefined)
    return { ...start, ...error('unreadable', `this page could not be parsed: ${messageOf(thrown)}`) };
  // Some of MDX's messages give their place only in their text.
  const named = /\((\d+):(\d+)-\d+:\d+\)/.exec(reason);
  const at = { line: line ?? Number(named?.[1] ?? 1), column: column ?? Number(named?.[2] ?? 1) };
  const message = `broken MDX: ${reason.replace(/\((\d+):\d+(?:-\d+:\d+)?\)/g, '(line {line:$1})')}`;
  return {
    ...at,
    ...error('mdx', message, 'In MDX, write a plain < or { as \\< or \\{, and close every element.'),
  };
}

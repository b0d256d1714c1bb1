import { relative } from 'node:path';
import { styleText } from 'node:util';
import type { Diagnostic } from './diagnostic.ts';

const widestExcerpt = 120;

/** A path as the user would type it: from the working folder, unless that is the longer way. */
export function shownPath(file: string, from: string): string {
  const short = relative(from, file) || '.';
  return short.startsWith('..') && short.length >= file.length ? file : short;
}

/** `file:line:column`, the fault, the line itself with a caret, and the mend. */
export function formatDiagnostic(diagnostic: Diagnostic, from: string, colour = false): string {
  const { file, line, column, severity, message, hint, excerpt } = diagnostic;
  const paint = (style: Parameters<typeof styleText>[0], text: string): string =>
    colour ? styleText(style, text, { validateStream: false }) : text;
  const tone = severity === 'error' ? 'red' : 'yellow';

  const lines = [
    `${paint('bold', `${printable(shownPath(file, from))}:${line}:${column}:`)} ${paint(tone, `${severity}:`)} ${printable(message)}`,
  ];
  if (excerpt?.trim()) {
    const start = excerpt.length > widestExcerpt ? Math.max(0, column - 1 - widestExcerpt / 2) : 0;
    const shown = `${start > 0 ? '…' : ''}${excerpt.slice(start, start + widestExcerpt)}${start + widestExcerpt < excerpt.length ? '…' : ''}`;
    const lead = shown.slice(0, column - 1 - start + Number(start > 0)).replace(/[^\t]/g, ' ');
    lines.push(
      `  ${paint('dim', `${line} |`)} ${printable(shown)}`,
      `  ${paint('dim', `${' '.repeat(String(line).length)} |`)} ${lead}${paint(tone, '^')}`,
    );
  }
  if (hint) lines.push(`  ${printable(hint)}`);
  return lines.join('\n');
}

/** A GitHub Actions workflow command, which shows the fault on the pull request's diff. */
export function formatForGitHub(
  { file, line, column, endLine, endColumn, severity, code, message, hint }: Diagnostic,
  from: string,
): string {
  const escape = (text: string, also = ''): string =>
    text.replace(new RegExp(`[%\r\n${also}]`, 'g'), encodeURIComponent);
  const path = escape(relative(from, file).replaceAll('\\', '/'), ':,');
  const properties = [`file=${path}`, `line=${line}`, `col=${column}`, `title=${code}`];
  if (endLine !== undefined) properties.push(`endLine=${endLine}`);
  // GitHub marks columns only within one line.
  if (endLine === line && endColumn !== undefined) properties.push(`endColumn=${endColumn}`);
  return `::${severity} ${properties.join()}::${escape(hint ? `${message}\n${hint}` : message)}`;
}

/** Control characters in a page must not reach the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, '\uFFFD');
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

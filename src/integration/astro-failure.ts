import { readFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { error, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { messageOf } from '../diagnostics/failures.ts';
import { ownCodeOf } from '../options/resolve.ts';
import { isWithin } from '../source/confine.ts';
import type { Project } from '../source/project.ts';
import { pathAdvice } from './path-marks.ts';

interface Failure {
  id?: string;
  loc?: { file?: string; line?: number; column?: number };
  errors?: unknown[];
  stack?: string;
}

/**
 * Traces a failure of Astro's to the author's own code, if it lies there: an MDX page, a component or a
 * stylesheet. `running` is the file that was being run, which is blamed if the failure names no file.
 */
export function diagnoseFailure(
  thrown: unknown,
  { root, pages, options }: Project,
  running?: string,
): Diagnostic | undefined {
  const cause = (thrown as Failure).errors?.[0] ?? thrown;
  const { id, loc, stack = '' } = cause as Failure;
  const message = stripVTControlCharacters(messageOf(cause));
  const own = [...pages.filter((page) => page.mdx).map((page) => page.file), ...ownCodeOf(options)];
  const named = [loc?.file, id].find((file) => file && (own.includes(file) || isWithin(root, file)));
  const file = named ?? own.find((candidate) => `${message}${stack}`.includes(candidate)) ?? running;
  if (!file) return undefined;

  const [summary = ''] = message.replace(/^\[\w+\]:? ?/, '').split('\n');
  const lines = readFileSync(file, 'utf8').split(/\r?\n/);
  // The position of an error in an MDX page is one in its compiled code, but the name that failed can be found.
  const subject = /["'`]([^"'`]+)["'`]|^(\w+) is not defined/.exec(summary);
  const guessed = subject ? lines.findIndex((text) => text.includes(subject[1] ?? subject[2] ?? '')) + 1 : 0;
  const line = (file === loc?.file && !file.endsWith('.mdx') ? loc.line : guessed) || 1;
  const hint = pathAdvice(file, summary);
  return { file, line, column: 1, excerpt: lines[line - 1], ...error('component', summary, hint) };
}

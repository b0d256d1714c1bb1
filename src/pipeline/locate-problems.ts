import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { htmlAsText } from '../plugins/html/shown-as-text.ts';
import { withLines, type Problem } from '../plugins/report.ts';
import type { Expanded } from '../source/expand.ts';
import { isHtml } from '../source/scan.ts';

/** Moves problems from the expanded Markdown to the author's files. */
export function locateProblems(problems: readonly Problem[], { locate }: Expanded): Diagnostic[] {
  const located = problems.map((problem) => ({
    ...problem,
    ...locate(problem.line, problem.column),
    message: withLines(problem.message, (line) => locate(line, 1).line),
  }));
  // In Markdown, a tag that shows as text may be meant to.
  return located.filter(({ code, file }) => code !== htmlAsText || isHtml(file));
}

import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { withLines, type Problem } from '../plugins/report.ts';
import type { Expanded } from '../source/liquid/expand.ts';

/** Moves problems from the expanded Markdown to the author's files. */
export function locateProblems(problems: readonly Problem[], { locate }: Expanded): Diagnostic[] {
  return problems.map((problem) => ({
    ...problem,
    ...locate(problem.line, problem.column),
    message: withLines(problem.message, (line) => locate(line, 1).line),
  }));
}

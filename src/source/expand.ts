import { createExpander as createLiquidExpander, type Expanded } from './liquid/expand.ts';
import type { SourcePage } from './page.ts';
import type { Project } from './project.ts';
import { isHtml } from './scan.ts';
import { codeImports } from './snippets/code-imports.ts';
import { fileFences } from './snippets/file-fences.ts';
import { foreignIncludes } from './snippets/foreign-includes.ts';
import { textOfLines, type Line } from './snippets/lines.ts';
import { SnippetReader } from './snippets/reader.ts';
import { raiseTitle } from './title.ts';

export type { Expanded };

/** Gives a page's Markdown as the parser will see it: after Liquid, and with the text of other files in place. */
export function createExpander(project: Project): (page: SourcePage) => Expanded {
  const expandLiquid = createLiquidExpander(project);
  // Code comes last, so that nothing in it is taken for an include.
  const steps = [raiseTitle, ...(project.layout.preprocessors ?? [foreignIncludes]), codeImports, fileFences];

  return (page) => {
    const expanded = expandLiquid(page);
    if (isHtml(page.path)) return expanded;
    const reader = new SnippetReader(project, page);
    let { text } = expanded;
    let lines: Line[] | undefined;
    for (const step of steps) {
      if (!step.applies(text, page)) continue;
      lines = step.run(lines ?? linesOf(expanded), reader);
      text = textOfLines(lines);
    }
    if (!lines) return expanded;
    return {
      ...expanded,
      text,
      locate: (line, column) => (lines[line - 1] ?? lines.at(-1))?.locate(column) ?? expanded.locate(1, 1),
      diagnostics: [...expanded.diagnostics, ...reader.diagnostics],
    };
  };
}

function linesOf({ text, locate }: Expanded): Line[] {
  return text
    .split('\n')
    .map((each, index) => ({ text: each, locate: (column) => locate(index + 1, column) }));
}

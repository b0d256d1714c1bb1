import { withinTime } from '../diagnostics/time-limit.ts';
import { describeFailure } from '../plugins/page/failure.ts';
import { isHtml } from './files/file-types.ts';
import { createExpander as createLiquidExpander, type Expanded } from './liquid/expand.ts';
import type { SourcePage } from './pages/page.ts';
import { raiseTitle } from './pages/titles/title.ts';
import type { Project } from './project.ts';
import { codeImports } from './snippets/code-imports.ts';
import { fileFences } from './snippets/file-fences.ts';
import { foreignIncludes } from './snippets/foreign-includes.ts';
import { pathAliases } from './snippets/imports/path-aliases.ts';
import { includedLinks } from './snippets/included-links.ts';
import { textOfLines, type Line } from './snippets/lines.ts';
import { SnippetReader, type Preprocessor } from './snippets/reader.ts';
import { variables } from './snippets/variables.ts';

export type { Expanded };

/** Gives a page's Markdown as the parser will see it: after Liquid, and with the text of other files in place. */
export function createExpander(project: Project): (page: SourcePage) => Expanded {
  const expandLiquid = createLiquidExpander(project);
  // Code comes last, so that nothing in it is taken for an include.
  const includes = [...(project.layout.preprocessors ?? [foreignIncludes]), codeImports, fileFences];
  const htmlSteps = [variables, includedLinks];
  const markdownSteps = [raiseTitle, pathAliases, ...includes, ...htmlSteps];

  return (page) => {
    const expanded = expandLiquid(page);
    const steps = isHtml(page.path) ? htmlSteps : markdownSteps;
    if (!steps.some((step) => step.applies(expanded.text, page))) return expanded;
    try {
      return withinTime(() => preprocess(expanded, steps, new SnippetReader(project, page)));
    } catch (thrown) {
      const failure = { ...describeFailure(thrown), ...expanded.locate(1, 1) };
      return { ...expanded, text: '', diagnostics: [...expanded.diagnostics, failure] };
    }
  };
}

function preprocess(expanded: Expanded, steps: Preprocessor[], reader: SnippetReader): Expanded {
  let lines = linesOf(expanded);
  let { text } = expanded;
  for (const step of steps) {
    if (!step.applies(text, reader.page)) continue;
    lines = step.run(lines, reader);
    text = textOfLines(lines);
  }
  return {
    ...expanded,
    text,
    locate: (line, column) => (lines[line - 1] ?? lines.at(-1))?.locate(column) ?? expanded.locate(1, 1),
    diagnostics: [...expanded.diagnostics, ...reader.diagnostics],
  };
}

function linesOf({ text, locate }: Expanded): Line[] {
  return text
    .split('\n')
    .map((each, index) => ({ text: each, locate: (column) => locate(index + 1, column) }));
}

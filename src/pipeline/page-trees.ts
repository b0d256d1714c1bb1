import type { Root } from 'mdast';
import { hasErrors, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { withinTime } from '../diagnostics/time-limit.ts';
import { describeFailure } from '../plugins/page/failure.ts';
import { parsePage } from '../plugins/page/parse.ts';
import { reportInto, type Problem } from '../plugins/report.ts';
import { createExpander, type Expanded } from '../source/liquid/expand.ts';
import type { Project } from '../source/project.ts';
import { locateProblems } from './locate-problems.ts';

export interface PageTree extends Pick<Expanded, 'text' | 'locate'> {
  file: string;
  /** The language folder, or '' for an original. */
  locale: string;
  tree: Root;
}

/** Every page, parsed but not rendered. A page with errors is left out, and they are in `diagnostics`. */
export function pageTrees(project: Project): { pages: PageTree[]; diagnostics: Diagnostic[] } {
  const expand = createExpander(project);
  const pages: PageTree[] = [];
  const diagnostics = [...project.diagnostics];
  for (const page of project.pages) {
    const expanded = expand(page);
    const problems: Problem[] = [];
    let tree: Root | undefined;
    try {
      tree = withinTime(() =>
        parsePage(expanded.text, page.mdx, project.options.families, reportInto(problems)),
      );
    } catch (thrown) {
      problems.push(describeFailure(thrown));
    }
    const found = [...page.diagnostics, ...expanded.diagnostics, ...locateProblems(problems, expanded)];
    diagnostics.push(...found);
    if (tree && !hasErrors(found))
      pages.push({
        file: page.file,
        locale: page.locale,
        tree,
        text: expanded.text,
        locate: expanded.locate,
      });
  }
  return { pages, diagnostics: diagnostics.filter(({ severity }) => severity === 'error') };
}

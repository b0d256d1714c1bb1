import type { Root } from 'mdast';
import { VFile } from 'vfile';
import { hasErrors, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { withinTime } from '../diagnostics/time-limit.ts';
import { diagnosticsOf } from '../plugins/page/failure.ts';
import { createReader } from '../plugins/page/processor.ts';
import { diagnosticOf, type PageDiagnostic } from '../plugins/report.ts';
import { createSite } from '../site/site.ts';
import { createExpander, type Expanded } from '../source/expand.ts';
import type { SourcePage } from '../source/pages/page.ts';
import type { Project } from '../source/project.ts';
import { locateDiagnostics } from './checks/locate-diagnostics.ts';
import { onlyLabelsOf, skipsVerifying } from './page-examples.ts';

export interface PageTree extends Pick<Expanded, 'text' | 'locate'> {
  file: string;
  /** From the content folder. */
  path: string;
  /** The language folder, or '' for an original. */
  locale: string;
  tree: Root;
  /** The labels of the versions that it is about, if it is not about all. */
  only: string[];
  /** False if its front matter says `verify: false`. */
  isVerified: boolean;
}

/** Pages, parsed but not rendered. A page with errors is left out, and they are in `diagnostics`. */
export function pageTrees(
  project: Project,
  wanted: readonly SourcePage[] = project.pages,
): { pages: PageTree[]; diagnostics: Diagnostic[] } {
  const site = createSite(project);
  const expand = createExpander(project);
  const settings = { families: project.options.families, dialect: project.layout.dialect };
  const readers = { md: createReader(settings, false), mdx: createReader(settings, true) };
  const pages: PageTree[] = [];
  const diagnostics = [...project.diagnostics];
  for (const page of wanted) {
    const expanded = expand(page);
    const reader = page.mdx ? readers.mdx : readers.md;
    const file = new VFile(expanded.text);
    let inMarkdown: PageDiagnostic[];
    let tree: Root | undefined;
    try {
      tree = withinTime(() => reader.runSync(reader.parse(file), file) as Root);
      inMarkdown = file.messages.map(diagnosticOf);
    } catch (thrown) {
      inMarkdown = diagnosticsOf(file, thrown);
    }
    const found = [...page.diagnostics, ...expanded.diagnostics, ...locateDiagnostics(inMarkdown, expanded)];
    diagnostics.push(...found);
    if (tree && !hasErrors(found))
      pages.push({
        file: page.file,
        path: page.path,
        locale: page.locale,
        tree,
        only: onlyLabelsOf(site, page),
        isVerified: !skipsVerifying(page),
        text: expanded.text,
        locate: expanded.locate,
      });
  }
  return { pages, diagnostics: diagnostics.filter(({ severity }) => severity === 'error') };
}

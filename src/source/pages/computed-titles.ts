import { restoreLiterals } from '../../plugins/markers.ts';
import { createExpander } from '../expand.ts';
import type { Project } from '../project.ts';
import { firstHeading } from './first-heading.ts';
import { outlineDialect } from './outline.ts';
import { titleOfPath } from './title.ts';

/** A title that comes from a heading with `{{ }}` in it is known only once the page has been expanded. */
export function computeTitles(project: Project): void {
  const pages = project.pages.filter(
    ({ meta, heading = '' }) => meta.title === undefined && /\{(?:[{%]|frontMatter\.)/.test(heading),
  );
  if (pages.length === 0) return;
  const expand = createExpander(project);
  for (const page of pages) {
    const heading = firstHeading(expand(page).text, outlineDialect(project.layout.dialect, page.mdx));
    page.title = heading === undefined ? titleOfPath(page.path, page.isIndex) : restoreLiterals(heading);
  }
}

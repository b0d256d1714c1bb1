import { replaceGapMarkers } from '../../../plugins/gaps/marker.ts';
import { restoreLiterals } from '../../../plugins/markers.ts';
import { createExpander } from '../../expand.ts';
import type { Project } from '../../project.ts';
import { fillVariables } from '../../snippets/variables.ts';
import { outlineDialect } from '../outline.ts';
import type { SourcePage } from '../page.ts';
import { firstHeading } from './first-heading.ts';
import { showsTitle, titleOfPath } from './title.ts';

/** The ways to include Markdown: Liquid's, VitePress's, MkDocs's and MDX's. */
const include = /\{%-?\s*include\w*\s+\S+\.(?:md|markdown)\b|@include:|-8<-|^import\s.*\.mdx?["']/m;
const computed = /\{(?:[{%]|frontMatter\.)/;
/** The front matter that is shown as text. */
const shownKeys = [
  'title',
  'description',
  'label',
  'chapter',
  'overviewName',
  'parent',
  'grandParent',
] as const;

/** Settles the titles that depend on more than a page's own file: on a value, or on an included heading. */
export function computeTitles(project: Project): void {
  const { layout, pages } = project;
  let expand: ReturnType<typeof createExpander> | undefined;
  for (const page of pages) {
    page.title = fillVariables(page.title, project);
    for (const key of shownKeys) page.meta[key] &&= fillVariables(page.meta[key], project);
    if (!needsExpansion(page)) continue;

    const { text } = (expand ??= createExpander(project))(page);
    if (page.meta.title !== undefined) {
      page.showsTitle = showsTitle({ ...page, text, bodyOffset: 0 }, page.meta.title, layout);
      continue;
    }
    const heading = firstHeading(text, outlineDialect(layout.dialect, page.mdx));
    page.title =
      heading === undefined
        ? titleOfPath(page.path, page.isIndex)
        : replaceGapMarkers(restoreLiterals(heading), (name) => name);
    if (heading === undefined) continue;
    page.heading = page.title;
    page.showsTitle = true;
  }
}

function needsExpansion({ meta, heading, text, bodyOffset, showsTitle }: SourcePage): boolean {
  const body = text.slice(bodyOffset);
  if (meta.title === undefined) return heading === undefined ? include.test(body) : computed.test(heading);
  // Only a heading that opens the page can stand for the title in its front matter.
  return !showsTitle && include.test(body.split(/^#+ /m, 1)[0] ?? '');
}

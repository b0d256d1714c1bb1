import { createPageReader, type PageCache } from '../../source/pages/page-file.ts';
import { createPage, type SourcePage } from '../../source/pages/page.ts';
import type { Project } from '../../source/project.ts';

/**
 * Gives a page its file's new text, if the rest of the site cannot tell the difference. That is so for most keystrokes,
 * which then need not read the site again.
 */
export function takeBodyEdit(project: Project, page: SourcePage, cache: PageCache): boolean {
  const { files, layout } = project;
  if (!files.stat(page.file)) return false;
  const before = cache.get(page.file)?.page;
  const after = createPageReader(files, layout, cache)(page.file);
  if (!before) return false;

  const outsides = [before, after].map((source) => {
    const { text, bodyOffset, heading, empty, showsTitle, diagnostics } = createPage(
      page.path,
      source,
      layout,
      page,
    );
    return JSON.stringify([text.slice(0, bodyOffset), heading, empty, showsTitle, diagnostics]);
  });
  if (outsides[0] !== outsides[1]) return false;
  page.text = after.text;
  return true;
}

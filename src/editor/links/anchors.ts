import { VFile } from 'vfile';
import { placeAt, type Place } from '../../diagnostics/diagnostic.ts';
import { remarkHeadingIds } from '../../plugins/headings/ids.ts';
import { createReader } from '../../plugins/page/processor.ts';
import { pointOf } from '../../plugins/report.ts';
import { walk } from '../../plugins/tree/walk.ts';
import { ownSlugsOf } from '../../source/pages/own-slugs.ts';
import type { SourcePage } from '../../source/pages/page.ts';
import { findText, wholeWord } from '../find-text.ts';
import type { SiteFile } from '../site-file.ts';

/** A heading, which may be in an included file, or else where the page's text has the anchor's name. */
export async function placeOfAnchor(
  { site, content }: SiteFile,
  page: SourcePage,
  id: string,
): Promise<Place | undefined> {
  const { expanded } = await site.render(page);
  const { options, layout } = content.site.project;
  const reader = createReader({ families: options.families, dialect: layout.dialect }, page.mdx);
  let place: Place | undefined;
  try {
    const file = new VFile({ value: expanded.text, data: { slugs: ownSlugsOf(expanded.text, layout) } });
    const tree = reader.use(remarkHeadingIds, layout.dialect).runSync(reader.parse(file), file);
    walk(tree, (node) => {
      if (node.type !== 'heading') return;
      // A heading may hold a second anchor, for links that were written for GitHub.
      walk(node, (inner) => {
        const { line, column } = pointOf(node);
        const mayHaveId = inner.type === 'heading' || inner.type === 'markup';
        if (mayHaveId && inner.data?.hProperties?.id === id) place ??= expanded.locate(line, column);
      });
    });
  } catch {
    // A page with errors has no ids.
  }
  const [named] = findText(page.text, id, {
    ...wholeWord,
    before: String.raw`\b(?:id|name)=["']?|[{\s]#|tabs\s+`,
  });
  return place ?? (named && placeAt(page.file, page.text, named.start));
}

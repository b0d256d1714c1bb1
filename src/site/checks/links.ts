import { locateRange, warning, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import type { RenderedPage } from '../../plugins/page/facts.ts';
import { decodePath } from '../../source/address.ts';
import type { Expanded } from '../../source/liquid/expand.ts';
import { placeOfKey, type SourcePage } from '../../source/pages/page.ts';
import { frontMatterLinksOf } from '../front-matter/links.ts';
import { createLinkResolver } from '../links.ts';
import type { Site } from '../model.ts';
import { cureFor } from './link-cures.ts';
import { missingFolderOf } from './missing-folder.ts';

/** Finds a page's links and images that lead nowhere. `idsOf` gives nothing for a page that is not rendered. */
export function checkLinks(
  site: Site,
  page: SourcePage,
  { expanded, rendered }: { expanded: Expanded; rendered: RenderedPage },
  idsOf: (page: SourcePage) => ReadonlySet<string> | undefined,
): Diagnostic[] {
  const resolve = createLinkResolver(site);
  const links = [
    ...frontMatterLinksOf(page).map((link) => ({ ...link, locate: () => placeOfKey(page, link.key) })),
    ...rendered.links.map((link) => ({ ...link, locate: () => locateRange(link, expanded.locate) })),
  ];
  return links.flatMap((link): Diagnostic[] => {
    const { missing, route, fragment } = resolve(link.url, page);
    const written = decodePath(link.url);
    if (missing !== undefined && !expanded.unresolved.has(missing)) {
      const diagnostic = link.embedded
        ? warning(
            'broken-image',
            `there is no file '${written}' in the content folder`,
            'Correct the path, or add the file.',
          )
        : warning(
            'broken-link',
            `the link '${written}' leads to no page or file`,
            cureFor(site, written.trim().replace(/[?#].*/s, ''), missing, page),
          );
      const folder = missingFolderOf(site, missing);
      const cause = folder && `that lead into ${folder}`;
      return [{ ...link.locate(), ...diagnostic, cause }];
    }

    const target = route?.entry?.shown;
    const ids = target && idsOf(target);
    if (!ids || !fragment || ids.has(fragment) || fragment === 'top' || fragment.includes(':~:')) return [];
    const guess = nearest(fragment, ids);
    const message = `there is no heading or anchor '#${fragment}' in ${target === page ? 'this page' : target.path}`;
    return [
      {
        ...link.locate(),
        ...warning(
          'broken-anchor',
          message,
          guess ? `Did you mean '#${guess}'?` : "Use one of the page's heading ids.",
        ),
      },
    ];
  });
}

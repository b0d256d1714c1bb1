import type { Document } from '../../components/bridge.ts';
import type { Release, Releases } from '../../pipeline/releases.ts';
import type { ReleaseRoute } from '../../site/releases/model.ts';
import { createDocument, frameOf } from '../pages/documents.ts';
import { changesPage } from './changes-page.ts';
import type { ComparisonCache } from './comparisons.ts';
import { withReleases } from './view.ts';

/** What the route renders at one address, in whichever release that lies. */
export async function documentAt(
  releases: Releases,
  { release, route }: ReleaseRoute<Release>,
  cache: ComparisonCache,
): Promise<Document> {
  const { latest } = releases;
  if (route.kind === 'changes') {
    const { view, html } = await changesPage(releases, release, route, cache);
    return {
      ...(await frameOf(latest.project)),
      view: await withReleases(view, releases, latest, route, cache),
      body: { html },
    };
  }
  const document = await createDocument(release.content, route);
  if (document.kind !== 'page' || !releases.areSeveral) return document;
  return { ...document, view: await withReleases(document.view, releases, release, route, cache) };
}

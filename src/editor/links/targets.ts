import type { Content } from '../../pipeline/content.ts';
import type { ResolvedLink, StaticFile } from '../../site/links.ts';
import type { SourcePage } from '../../source/pages/page.ts';

/** A file of the author's that a link can lead to. */
export type Linkable = SourcePage | StaticFile;

export function isPage(linkable: Linkable): linkable is SourcePage {
  return 'meta' in linkable;
}

export function targetOf({ route, file }: ResolvedLink): Linkable | undefined {
  return route?.kind === 'redirect' ? route.page : (route?.entry?.shown ?? file);
}

export function linkablesOf({ site: { project } }: Content): Linkable[] {
  return [...project.staticFiles.values(), ...project.withheld, ...project.pages];
}

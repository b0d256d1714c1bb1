import { warning } from '../diagnostics/diagnostic.ts';
import type { HeaderLink } from '../options/navigation-schema.ts';
import { createLinkResolver, siteRoot, type StaticFile } from './links.ts';
import type { Locale, NavNode, Site } from './model.ts';
import { labelIn, type SettingDiagnostic } from './settings.ts';
import type { View } from './view.ts';

const repositoryHosts = new Map([
  ['github.com', 'GitHub'],
  ['gitlab.com', 'GitLab'],
  ['codeberg.org', 'Codeberg'],
  ['bitbucket.org', 'Bitbucket'],
]);

function configuredLinksOf({ project }: Site): HeaderLink[] {
  return project.options.links ?? project.layout.navigation?.links ?? [];
}

export function headerLinksOf(site: Site, locale: Locale): View['links'] {
  return configuredLinksOf(site).map((link) => {
    const { href } = createLinkResolver(site)(
      typeof link === 'string' ? link : link.href,
      siteRoot,
      locale.folder,
    );
    const host = URL.parse(href)?.hostname.replace(/^www\./, '') ?? href;
    const label = typeof link === 'string' ? undefined : labelIn(locale, link);
    return { title: label ?? repositoryHosts.get(host) ?? host, href };
  });
}

/** Every link that the header and the sidebars were given, as it was written. */
function writtenLinksOf(site: Site): Pick<SettingDiagnostic, 'option' | 'value'>[] {
  const inTree = ({ href, children }: NavNode): string[] => [
    ...(href ? [href] : []),
    ...children.flatMap(inTree),
  ];
  const inSidebars = site.tours.flatMap(({ tree }) => tree.flatMap(inTree));
  const inHeader = configuredLinksOf(site).map((link) => (typeof link === 'string' ? link : link.href));
  return [
    ...inHeader.map((value) => ({ option: 'links' as const, value })),
    ...inSidebars.map((value) => ({ option: 'sidebar' as const, value })),
  ];
}

/** The files that the header or a sidebar links to, which a build must copy. */
export function filesLinkedBySite(site: Site): StaticFile[] {
  return writtenLinksOf(site).flatMap(({ value }) => createLinkResolver(site)(value, siteRoot).file ?? []);
}

export function checkSiteLinks(site: Site): SettingDiagnostic[] {
  const hint = "Correct it, write a full address, or name the site that serves it with the 'outside' option.";
  return writtenLinksOf(site)
    .filter(({ value }) => createLinkResolver(site)(value, siteRoot).missing !== undefined)
    .map((link) => ({
      ...link,
      ...warning('broken-link', `the link '${link.value}' leads to no page or file`, hint),
    }));
}

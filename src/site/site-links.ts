import { warning, type UnplacedDiagnostic } from '../diagnostics/diagnostic.ts';
import { isSafeLink } from '../options/navigation-schema.ts';
import type { LayoutLink } from '../source/layouts/navigation.ts';
import { configuredLinksOf } from './header-links.ts';
import { createLinkResolver, siteRoot, type StaticFile } from './links.ts';
import type { NavNode, Site } from './model.ts';
import type { SettingDiagnostic } from './settings.ts';

/** Every link that the header and the sidebars were given, as it was written. */
function writtenLinksOf(site: Site): Pick<SettingDiagnostic, 'option' | 'value'>[] {
  const inTree = ({ href, children }: NavNode): string[] => [
    ...(href ? [href] : []),
    ...children.flatMap(inTree),
  ];
  const inSidebars = site.tours.flatMap(({ tree }) => tree.flatMap(inTree));
  const inMenu = ({ href, items = [] }: LayoutLink): string[] => [
    ...(href ? [href] : []),
    ...items.flatMap(inMenu),
  ];
  const inHeader = configuredLinksOf(site).flatMap(inMenu);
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
  const faultOf = (value: string): UnplacedDiagnostic | undefined => {
    if (!isSafeLink(value))
      return warning(
        'broken-link',
        `the link '${value}' is left out`,
        'Start it with /, https:// or mailto:.',
      );
    if (createLinkResolver(site)(value, siteRoot).missing === undefined) return undefined;
    const hint =
      "Correct it, write a full address, or name the site that serves it with the 'outside' option.";
    return warning('broken-link', `the link '${value}' leads to no page or file`, hint);
  };
  return writtenLinksOf(site).flatMap((link) => {
    const fault = faultOf(link.value);
    return fault ? [{ ...link, ...fault }] : [];
  });
}

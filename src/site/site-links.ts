import { warning, type UnplacedDiagnostic } from '../diagnostics/diagnostic.ts';
import { isSafeLink } from '../options/navigation-schema.ts';
import type { LayoutLink } from '../source/layouts/navigation.ts';
import { frontMatterLinksOf } from './front-matter/links.ts';
import { createLinkResolver, siteRoot, type StaticFile } from './links.ts';
import type { NavNode, Site } from './model.ts';
import type { SettingDiagnostic } from './settings.ts';
import { previewFileOf } from './view/branding.ts';
import { configuredLinksOf } from './view/header-links.ts';

/** Every link that the header, the sidebars and link previews were given, as it was written. */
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
  const { image } = site.project.options;
  return [
    ...(image && !previewFileOf(site.project) ? [{ option: 'image' as const, value: image }] : []),
    ...inHeader.map((value) => ({ option: 'links' as const, value })),
    ...inSidebars.map((value) => ({ option: 'sidebar' as const, value })),
  ];
}

const linkedFiles = new WeakMap<Site, StaticFile[]>();

/** The files that the settings or any front matter link to, which a build must copy. */
export function filesLinkedBySite(site: Site): StaticFile[] {
  let files = linkedFiles.get(site);
  if (files) return files;
  const resolve = createLinkResolver(site);
  files = [
    ...writtenLinksOf(site).flatMap(({ value }) => resolve(value, siteRoot).file ?? []),
    ...site.project.pages.flatMap((page) =>
      frontMatterLinksOf(page).flatMap(({ url }) => resolve(url, page).file ?? []),
    ),
  ];
  linkedFiles.set(site, files);
  return files;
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

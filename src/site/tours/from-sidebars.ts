import type { LayoutLink, LayoutSidebar } from '../../source/layouts/navigation.ts';
import { titleOfName } from '../../source/pages/titles/title.ts';
import type { Project } from '../../source/project.ts';
import { fallbacksFor, visibilityOf } from '../entries.ts';
import { localeFolderOf, originalsFolderOf } from '../locales.ts';
import type { Entry, Locale, NavNode, Tour, Tours } from '../model.ts';
import { labelIn } from '../settings.ts';
import { configuredTree } from '../sidebar/configured.ts';
import { treeOfFolders } from '../sidebar/folders.ts';
import { readingOrder } from '../sidebar/tree.ts';
import { nameOfOnlyTour, overviewNameOf } from './name.ts';

/** The sidebars that are set by hand, in the options or in the generator's configuration. */
export function configuredSidebarsOf({ options, layout }: Project): LayoutSidebar[] {
  return options.sidebar ? [{ id: '', items: options.sidebar }] : (layout.navigation?.sidebars ?? []);
}

/** Makes a tour of each sidebar, whatever `partof` says. A language with any page has them all. */
export function toursFromSidebars(
  project: Project,
  entries: Entry[],
  locales: Map<string, Locale>,
  isFree: (address: string) => boolean,
): Tours {
  const originalsFolder = originalsFolderOf(project);
  const sidebarsByLocale = Map.groupBy(configuredSidebarsOf(project), ({ locale = '' }) =>
    localeFolderOf({ locale }, originalsFolder),
  );
  const entriesByLocale = Map.groupBy(entries, (entry) => entry.locale);
  const originals = entriesByLocale.get('') ?? [];

  const result: Tours = { tours: [], fallbacks: [], diagnostics: [] };
  for (const locale of locales.values()) {
    const written = entriesByLocale.get(locale.folder);
    if (!written) continue;
    const fallbacks = locale.folder ? fallbacksFor(originals, written, locale.folder, isFree) : [];
    const members = [...written, ...fallbacks];
    const listed = members.filter((entry) => visibilityOf(entry).isListed);
    const isBorrowed = !sidebarsByLocale.has(locale.folder);
    const sidebars = sidebarsByLocale.get(isBorrowed ? '' : locale.folder) ?? [];

    const tours = new Map<LayoutSidebar, Tour>();
    for (const sidebar of sidebars) {
      const tree = configuredTree(
        project,
        sidebar.items,
        members,
        { locale, isBorrowed },
        result.diagnostics,
      );
      if (project.isSnapshot && project.options.sidebar) tree.push(...omittedFrom(tree, members, project));
      const ordered = readingOrder(tree);
      const name =
        sidebars.length > 1
          ? nameAmongSeveral(project, sidebar, locale, listed)
          : nameOfSoleSidebar(project, locale, [...ordered, ...listed], result.tours[0]);
      tours.set(sidebar, {
        id: sidebar.id,
        locale: locale.folder,
        name,
        isLeftover: false,
        tree,
        entries: ordered,
      });
    }
    const leftover = assignTours(project, members, tours, locale);
    result.tours.push(...tours.values(), ...leftover);
    result.fallbacks = result.fallbacks.concat(fallbacks);
  }
  return result;
}

/** The `sidebar` option is today's, and an older release has pages that it does not know. */
function omittedFrom(tree: NavNode[], members: Entry[], { layout }: Project): NavNode[] {
  const listed = new Set(readingOrder(tree));
  const omitted = members.filter((entry) => !listed.has(entry));
  return omitted.length > 0 ? treeOfFolders(omitted, layout.navigation ?? {}) : [];
}

/** Gives each entry its tour and its place in it. Returns the tour of those that show no sidebar, if any do. */
function assignTours(
  { layout, options }: Project,
  members: Entry[],
  tours: Map<LayoutSidebar, Tour>,
  locale: Locale,
): Tour[] {
  const claimed = new Map<string | undefined, Tour>();
  const listed = new Map<Entry, Tour>();
  // Backwards, so that the first sidebar wins.
  for (const [{ pages = [] }, tour] of [...tours].reverse()) {
    for (const path of pages) claimed.set(path, tour);
    for (const entry of tour.entries) listed.set(entry, tour);
  }
  const all = [...tours.values()];
  const tourOf = (entry: Entry): Tour | undefined => {
    if (!options.sidebar && layout.navigation?.showsNoSidebar?.(entry.shown)) return undefined;
    const ofOriginal = entry.original?.tour;
    return (
      claimed.get(entry.own?.path) ??
      claimed.get(entry.original?.shown.path) ??
      listed.get(entry) ??
      all.find(({ id }) => all.length === 1 || (id === ofOriginal?.id && !ofOriginal.isLeftover))
    );
  };

  const name = locale.text.otherPages;
  const leftover: Tour = { id: '', locale: locale.folder, name, isLeftover: true, tree: [], entries: [] };
  for (const entry of members) entry.tour = tourOf(entry) ?? leftover;
  for (const tour of all) {
    for (const [index, entry] of tour.entries.entries()) if (entry.tour === tour) entry.index = index;
  }
  return members.some(({ tour }) => tour === leftover) ? [leftover] : [];
}

function nameOfSoleSidebar(project: Project, locale: Locale, members: Entry[], original?: Tour): string {
  return (
    members.map(overviewNameOf).find(Boolean) ??
    locale.title ??
    original?.name ??
    nameOfOnlyTour(project, '', members)
  );
}

function nameAmongSeveral(
  project: Project,
  sidebar: LayoutSidebar,
  locale: Locale,
  members: Entry[],
): string {
  const withInner = (link: LayoutLink): LayoutLink[] => [link, ...(link.items ?? []).flatMap(withInner)];
  const link = project.layout.navigation?.links
    ?.flatMap(withInner)
    .find((each) => each.sidebar === sidebar.id);
  return (
    labelIn(locale, sidebar) ??
    (link && labelIn(locale, link)) ??
    (sidebar.id ? titleOfName(sidebar.id) : (locale.title ?? nameOfOnlyTour(project, '', members)))
  );
}

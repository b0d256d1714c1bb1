import { posix } from 'node:path';
import { error, warning } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import { fileOfAddress } from '../../source/address.ts';
import { isMarkdown, withoutExtension } from '../../source/files/file-types.ts';
import type { LayoutItem, LayoutItemSettings } from '../../source/layouts/navigation.ts';
import { pathWithoutLanguage } from '../../source/pages/languages/translations.ts';
import type { Project } from '../../source/project.ts';
import { visibilityOf } from '../entries.ts';
import type { Entry, Locale, NavNode, Site } from '../model.ts';
import { labelIn, type SettingDiagnostic } from '../settings.ts';
import { contentsOfFolder, groupOfFolder, indexOf } from './folders.ts';

interface Readers {
  locale: Locale;
  /** Whether the list was written for the originals, and these readers have another language. */
  isBorrowed: boolean;
}

/** The sidebar that the `sidebar` option, or a generator's own list, sets by hand. */
export function configuredTree(
  project: Project,
  items: LayoutItem[],
  members: Entry[],
  { locale, isBorrowed }: Readers,
  diagnostics: Site['diagnostics'],
): NavNode[] {
  const entries = members.filter((entry) => visibilityOf(entry).isListed);
  const rules = project.layout.navigation ?? {};
  const byPath = new Map(entries.map((entry) => [entry.path, entry]));
  const byName = new Map(entries.map((entry) => [withoutExtension(entry.path), entry]));
  // The originals may lie in a language folder, which `path` leaves out.
  const bySource = new Map(entries.map((entry) => [(entry.original ?? entry).shown.path, entry]));
  const byOwnSource = new Map(entries.map((entry) => [entry.own?.path, entry]));
  const byFile = new Map(entries.map((entry) => [fileOfAddress((entry.original ?? entry).address), entry]));

  const findPage = (name: string): Entry | undefined =>
    byPath.get(tidy(name)) ??
    byName.get(tidy(name)) ??
    bySource.get(tidy(name)) ??
    byOwnSource.get(tidy(name)) ??
    (name.startsWith('/') ? byFile.get(fileOfAddress(name)) : undefined);
  const pagesBelow = (name: string): Entry[] =>
    entries.filter(({ path }) => tidy(name) === '' || path.startsWith(`${tidy(name)}/`));
  const report = (name: string, kind: string): void => {
    // A translation has the same list, and the list may name pages that it is not to show.
    if (!isBorrowed && !namesUnlisted(project, name) && !namesClashingPage(project, tidy(name)))
      diagnostics.push(leadsNowhere(project, name, kind, entries));
  };

  function nodesOf(item: LayoutItem): NavNode[] {
    if (typeof item !== 'string') {
      const badge = item.badge && labelIn(locale, item.badge);
      return nodesOfSettings(item).map((node) => (badge ? { ...node, badge } : node));
    }
    if (findPage(item) && !item.endsWith('/')) return nodesOfSettings({ page: item });
    if (pagesBelow(item).length > 0) return nodesOfSettings({ folder: item });
    if (findPage(item)) return nodesOfSettings({ page: item });
    report(item, 'page or folder');
    return [];
  }

  function nodesOfSettings(settings: LayoutItemSettings): NavNode[] {
    const { page, folder, items: inner = [], href, collapsed } = settings;
    const label = labelIn(locale, settings);
    if (href !== undefined) return [{ label, href, children: [] }];
    if (folder !== undefined) {
      const pages = pagesBelow(folder);
      if (pages.length === 0) report(folder, 'folder of pages');
      if (settings.isSpread) return contentsOfFolder(tidy(folder), pages, rules);
      const group = groupOfFolder(tidy(folder), pages, rules);
      const isOpen = collapsed === false;
      return unlessEmpty({ ...group, label: labelFor(group.entry, settings) ?? group.label, isOpen });
    }
    const entry = page === undefined ? undefined : (findPage(page) ?? indexOf(tidy(page), entries));
    if (page !== undefined && !entry && !settings.isOptional) report(page, 'page');
    const children = inner.flatMap(nodesOf);
    if (!entry && label === undefined) return children;
    return unlessEmpty({ entry, label: labelFor(entry, settings), children, isOpen: collapsed === false });
  }

  /** A translated page's own title is better than a label in the original language. */
  function labelFor(entry: Entry | undefined, settings: LayoutItemSettings): string | undefined {
    const isTranslated = isBorrowed && entry?.original && entry.own;
    return labelIn(locale, isTranslated ? { translations: settings.translations } : settings);
  }

  return items.flatMap(nodesOf);
}

function unlessEmpty(node: NavNode): NavNode[] {
  return node.entry || node.children.length > 0 ? [node] : [];
}

function tidy(name: string): string {
  return posix.join('/', name.normalize('NFC')).replace(/^\/|\/$/g, '');
}

function namesUnlisted({ pages, withheld }: Project, written: string): boolean {
  const name = tidy(written);
  const unlisted = [...withheld, ...pages.filter(({ visibility }) => !visibility.isListed)];
  return unlisted.some(
    (page) =>
      fileOfAddress(page.address) === fileOfAddress(written) ||
      [page.path, pathWithoutLanguage(page)].some(
        (path) => [path, withoutExtension(path)].includes(name) || path.startsWith(`${name}/`),
      ),
  );
}

/** A page that has lost its address to another has been warned of already. */
function namesClashingPage({ pages, layout }: Project, name: string): boolean {
  return layout.navigation?.toleratesPageClashes === true && pages.some(({ path }) => path === name);
}

function leadsNowhere(project: Project, name: string, kind: string, entries: Entry[]): SettingDiagnostic {
  const pages = entries.map(({ path }) => (isMarkdown(name) ? path : withoutExtension(path)));
  const guess = nearest(tidy(name), new Set([...pages, ...pages.map((path) => posix.dirname(path))]));
  const hint = guess
    ? `Did you mean '${guess}'?`
    : 'Write its path from the content folder. For a link, write { label, href }.';
  // Another generator builds a site with such a name, so its own list only warns.
  const complain = project.options.sidebar ? error : warning;
  return {
    option: 'sidebar',
    value: name,
    ...complain('sidebar-name', `the sidebar names '${name}', which is no ${kind}`, hint),
  };
}

import { posix } from 'node:path';
import { warning, type Diagnostic } from '../../../diagnostics/diagnostic.ts';
import { nearest } from '../../../diagnostics/nearest.ts';
import { isSafeLink } from '../../../options/navigation-schema.ts';
import { isMarkdown } from '../../files/file-types.ts';
import { isRecord } from '../../front-matter/as-typed.ts';
import type { Project } from '../../project.ts';
import type { LayoutItemSettings, LayoutSidebar } from '../navigation.ts';
import { placeOfWord } from '../settings-file.ts';
import type { MkdocsConfig } from './config.ts';
import { builtTranslationsOf, pathByLanguage, type I18n, type Language } from './i18n.ts';

interface Reading extends Pick<Project, 'pages' | 'withheld'> {
  config: MkdocsConfig;
  i18n?: I18n;
  diagnostics: Diagnostic[];
}

/** The sidebar that `nav` describes, and that of each language which has a `nav` of its own. */
export function readSidebars(reading: Reading): LayoutSidebar[] | undefined {
  const { config, i18n } = reading;
  const nav = i18n?.original.nav ?? config.nav ?? config.pages;
  const ofLanguages = builtTranslationsOf(i18n)
    .filter((language) => language.nav)
    .map(({ nav, locale }) => ({ id: '', locale, items: readNav(nav, locale, reading) }));
  if (!nav && ofLanguages.length === 0) return undefined;
  const everyPage = [{ folder: '.', isSpread: true }];
  return [{ id: '', items: nav ? readNav(nav, '', reading) : everyPage }, ...ofLanguages];
}

/** An entry that leads nowhere is left out, with a warning as from MkDocs. */
function readNav(nav: unknown, locale: string, reading: Reading): LayoutItemSettings[] {
  const { config, i18n, pages, withheld, diagnostics } = reading;
  const source =
    config.sources.find(({ values }) => (values.nav ?? values.pages) !== undefined) ?? config.sources[0];
  const byPath = new Map(pages.map((page) => [page.path, page]));
  const features = config.theme.features ?? [];
  const sectionsHavePages = features.includes('navigation.indexes') || config.plugins.has('section-index');
  const isExpanded = features.includes('navigation.expand');

  const labelled = (label: string | undefined): Pick<LayoutItemSettings, 'label' | 'translations'> => {
    if (!label || !i18n) return { label };
    const labelIn = ({ nav_translations: labels }: Language): string | undefined =>
      Object.hasOwn(labels, label) ? labels[label] : undefined;
    const translations: Record<string, string> = {};
    for (const language of builtTranslationsOf(i18n)) {
      const translated = labelIn(language);
      if (translated) translations[language.locale] = translated;
    }
    return { label: labelIn(i18n.original) ?? label, translations };
  };

  const itemsOf = (entry: unknown): LayoutItemSettings[] => {
    if (Array.isArray(entry)) return entry.flatMap(itemsOf);
    if (typeof entry === 'string') return target(entry);
    return Object.entries(isRecord(entry) ? entry : {}).flatMap(([label, value]) =>
      typeof value === 'string' ? target(value, label || undefined) : section(label, itemsOf(value)),
    );
  };

  const section = (label: string, items: LayoutItemSettings[]): LayoutItemSettings[] => {
    const [first, ...rest] = items;
    if (!first) return [];
    const group = { ...labelled(label), collapsed: isExpanded ? false : undefined };
    const opensSection = sectionsHavePages && !first.items && byPath.get(first.page ?? '')?.isIndex;
    return [opensSection ? { ...group, page: first.page, items: rest } : { ...group, items }];
  };

  const target = (written: string, label?: string): LayoutItemSettings[] => {
    const tidied = posix.normalize(written.replaceAll('\\', '/')).normalize('NFC').replace(/^\//, '');
    const path = i18n ? pathByLanguage(i18n, tidied) : tidied;
    const page = [posix.join(locale, path), path].find((each) => byPath.has(each));
    if (page) return [{ page, ...labelled(label) }];
    if (withheld.some((each) => each.path === path)) return [];
    const isAddress = /^[a-z][a-z\d+.-]*:|^\/\//i.test(written);
    if (isAddress ? isSafeLink(written) : !isMarkdown(path) && !/^!include|\*/.test(written))
      return [{ ...labelled(label ?? written), href: isAddress ? written : `/${path}` }];
    // A page that only a translation has is listed in that language alone.
    const isTranslation = builtTranslationsOf(i18n).some((each) => byPath.has(`${each.locale}/${path}`));
    if (isTranslation) return [{ page: path, ...labelled(label), isOptional: true }];
    const guess = nearest(path, byPath.keys());
    const message = `'${written}' in nav is no page, and is left out of the sidebar`;
    const hint = guess ? `Did you mean '${guess}'?` : 'Give its path from docs_dir, or remove the entry.';
    if (source) diagnostics.push({ ...placeOfWord(source, written), ...warning('sidebar', message, hint) });
    return [];
  };

  return itemsOf(nav);
}

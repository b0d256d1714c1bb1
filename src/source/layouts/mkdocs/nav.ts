import { posix } from 'node:path';
import { warning, type Diagnostic } from '../../../diagnostics/diagnostic.ts';
import { nearest } from '../../../diagnostics/nearest.ts';
import { isSafeLink, type SidebarSettings } from '../../../options/navigation-schema.ts';
import { isMarkdown } from '../../files/file-types.ts';
import { isRecord } from '../../front-matter/as-typed.ts';
import type { Project } from '../../project.ts';
import { placeOfWord } from '../settings-file.ts';
import type { MkdocsConfig } from './config.ts';

/** The sidebar that `nav` describes. An entry that leads nowhere is left out, with a warning as from MkDocs. */
export function readNav(
  config: MkdocsConfig,
  { pages, withheld }: Pick<Project, 'pages' | 'withheld'>,
  diagnostics: Diagnostic[],
): SidebarSettings[] | undefined {
  const source = config.sources.find(({ values }) => values.nav !== undefined);
  if (!source || !config.nav) return undefined;
  const byPath = new Map(pages.map((page) => [page.path, page]));
  const sectionsHavePages =
    config.theme.features?.includes('navigation.indexes') || config.plugins.has('section-index');

  const itemsOf = (entry: unknown): SidebarSettings[] => {
    if (Array.isArray(entry)) return entry.flatMap(itemsOf);
    if (typeof entry === 'string') return target(entry);
    return Object.entries(isRecord(entry) ? entry : {}).flatMap(([label, value]) =>
      typeof value === 'string' ? target(value, label || undefined) : section(label, itemsOf(value)),
    );
  };

  const section = (label: string, items: SidebarSettings[]): SidebarSettings[] => {
    const [first, ...rest] = items;
    if (!first) return [];
    const opensSection = sectionsHavePages && !first.items && byPath.get(first.page ?? '')?.isIndex;
    return [opensSection ? { label, page: first.page, items: rest } : { label, items }];
  };

  const target = (written: string, label?: string): SidebarSettings[] => {
    const path = posix.normalize(written.replaceAll('\\', '/')).normalize('NFC').replace(/^\//, '');
    if (byPath.has(path)) return [{ page: path, label }];
    if (withheld.some((page) => page.path === path)) return [];
    const isAddress = /^[a-z][a-z\d+.-]*:|^\/\//i.test(written);
    if (isAddress ? isSafeLink(written) : !isMarkdown(path) && !/^!include|\*/.test(written))
      return [{ label: label ?? written, href: isAddress ? written : `/${path}` }];
    const guess = nearest(path, byPath.keys());
    diagnostics.push({
      ...placeOfWord(source, written),
      ...warning(
        'sidebar',
        `'${written}' in nav is no page, and is left out of the sidebar`,
        guess ? `Did you mean '${guess}'?` : 'Give its path from docs_dir, or remove the entry.',
      ),
    });
    return [];
  };

  return itemsOf(config.nav);
}

import { warning } from '../../../../diagnostics/diagnostic.ts';
import { encodePath } from '../../../address.ts';
import type { PageFile } from '../../../pages/page-file.ts';
import type { SourcePage } from '../../../pages/page.ts';
import type { Pages } from '../../../pages/read-pages.ts';
import type { LayoutContext } from '../../layout.ts';
import type { LayoutSidebar } from '../../navigation.ts';
import { placeInSources } from '../../script/places.ts';
import { docIdOf } from '../addresses.ts';
import type { Content } from '../content.ts';
import { createTranslator, translationsPathOf, type Translate } from '../i18n.ts';
import type { DocsSection } from '../sections.ts';
import type { Doc } from './docs.ts';
import { GeneratedIndexes } from './generated-index.ts';
import { readSidebars, type WrittenSidebars } from './read.ts';
import { findDoc, resolveSidebar, type Line } from './resolve.ts';

interface Sidebar extends LayoutSidebar {
  items: Line[];
  pages: string[];
}

/** One instance of the docs plugin. Its `docs` are filled in once the pages are read. */
interface Instance extends WrittenSidebars {
  section: DocsSection;
  translate: Translate;
  docs: Map<string, Doc>;
}

/** The sidebars of all the site's docs. Their files are read at once, and they are built when the pages are known. */
export class Sidebars {
  readonly all: Sidebar[] = [];
  readonly #context: LayoutContext;
  readonly #content: Content;
  readonly #instances: Instance[];

  constructor(context: LayoutContext, content: Content) {
    const { config, locales } = content;
    this.#context = context;
    this.#content = content;
    this.#instances = content.sections
      .filter((section) => section.kind === 'docs')
      .map((section) => ({
        ...readSidebars(context, config, section),
        section,
        translate: createTranslator(context, config, locales, `${translationsPathOf(section)}.json`),
        docs: new Map(),
      }));
    if (
      content.sections.some((section) => section.kind === 'docs' && section.options.sidebarItemsGenerator)
    ) {
      const message = "'sidebarItemsGenerator' is not run, so the sidebar has Docusaurus's usual order";
      const hint = "Give the pages a `sidebar_position`, or list them in the sidebars' file.";
      context.diagnostics.push({
        ...placeInSources(config.sources, 'sidebarItemsGenerator'),
        ...warning('sidebar', message, hint),
      });
    }
  }

  /** Builds the sidebars, and gives the generated indexes that they ask for. */
  build({ pages, withheld }: Pick<Pages, 'pages' | 'withheld'>): { path: string; source: PageFile }[] {
    const locales = new Set(['', ...pages.map(({ path }) => this.#content.locate(path).locale)]);
    const published = new Set(pages);
    for (const page of [...withheld, ...pages]) {
      const located = this.#content.locate(page.path);
      const id = docIdOf(located, page.data);
      const isListed = published.has(page) && page.visibility.isListed;
      const docs = this.#instances.find(({ section }) => section === located.section)?.docs;
      // In version 1, an older file may have the id of a newer one.
      if (!located.locale && !docs?.get(id)?.isListed)
        docs?.set(id, { id, path: located.path, page, isListed });
    }
    return this.#instances.flatMap((instance) => {
      const indexes = new GeneratedIndexes(instance.section.mount, [...locales]);
      this.all.push(...this.#resolve(instance, indexes));
      return indexes.pages;
    });
  }

  #resolve(instance: Instance, indexes: GeneratedIndexes): Sidebar[] {
    const { section, byName, sources, docs } = instance;
    const choosing = [...docs.values()].map(({ page }) => page).filter(({ data }) => data.displayed_sidebar);
    const isOwn = (path: string): boolean => !choosing.some((page) => page.path === path);
    return Object.entries(byName).flatMap(([name, written]) => {
      const { items, pages } = resolveSidebar(name, written, { ...this.#context, ...instance, indexes });
      const chosenBy = choosing.filter(({ data }) => data.displayed_sidebar === name).map(({ path }) => path);
      const sidebar = {
        id: idOf(section, name),
        items,
        pages: [...pages.filter(isOwn), ...chosenBy],
        file: sources[0],
      };
      return items.length > 0 ? [sidebar] : [];
    });
  }

  /** Whether a page has no sidebar, as those of `src/pages` do. */
  isWithout({ path, data }: SourcePage): boolean {
    return data.displayed_sidebar === null || this.#content.locate(path).section.kind === 'pages';
  }

  /** Where a page's `pagination_next` or `pagination_prev` leads. `null` there asks for no link. */
  stepOf(page: SourcePage, direction: 'previous' | 'next'): false | { href: string } | undefined {
    const id = page.data[direction === 'next' ? 'pagination_next' : 'pagination_prev'];
    if (id === null) return false;
    const { section } = this.#content.locate(page.path);
    const doc = typeof id === 'string' ? this.#instanceOf(section.options.id)?.docs.get(id) : undefined;
    return doc?.isListed ? { href: encodePath(doc.page.address) } : undefined;
  }

  /** The doc that the navbar names. The navbar is today's, so another release may well lack it. */
  findDoc(pluginId: string, id: string): SourcePage | undefined {
    const docs = this.#instanceOf(pluginId)?.docs;
    const { config, isLatest } = this.#content;
    const diagnostics = isLatest ? this.#context.diagnostics : [];
    return docs && findDoc(id, config.sources, { docs, diagnostics })?.page;
  }

  /** The id of the sidebar that the navbar names. */
  findSidebar(pluginId: string, name: string): string | undefined {
    const instance = this.#instanceOf(pluginId);
    return instance && idOf(instance.section, name);
  }

  /** The id of the sidebar that is shown at an address. */
  idAt(address: string): string | undefined {
    const bare = (each: string): string => each.replace(/\/$|\.html$/, '');
    const doc = this.#instances
      .flatMap(({ docs }) => [...docs.values()])
      .find(({ page }) => bare(page.address) === bare(address));
    return doc && this.all.find(({ pages }) => pages.includes(doc.page.path))?.id;
  }

  #instanceOf(pluginId: string): Instance | undefined {
    return this.#instances.find(({ section }) => section.options.id === pluginId);
  }
}

/** A sidebar that no link in the header names is called after this, so it leaves out the customary last word. */
function idOf({ mount, options }: DocsSection, name: string): string {
  const short = name.replace(/(?<=.)[-_]?sidebar$/i, '');
  if (!mount) return short;
  return ['default', options.id].includes(short) ? options.id : `${options.id}-${short}`;
}

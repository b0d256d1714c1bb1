import GithubSlugger from 'github-slugger';
import { posix } from 'node:path';
import type { PageFile } from '../../../pages/page-file.ts';
import type { Translate, Translated } from '../i18n.ts';
import type { CategoryItem } from './items.ts';

/** The pages that list a category's items, for one version of some docs. */
export class GeneratedIndexes {
  readonly pages: { path: string; source: PageFile }[] = [];
  readonly #slugger = new GithubSlugger();
  readonly #mount: string;
  /** The prefixes of the locales that have pages. */
  readonly #locales: string[];

  constructor(mount: string, locales: string[]) {
    this.#mount = mount;
    this.#locales = locales;
  }

  /** A category's place below the docs' address. Categories of one name are numbered in the order of asking. */
  slugOf({ link, label }: CategoryItem): string | undefined {
    return link?.type === 'generated-index'
      ? posix.join('/', link.slug ?? `category/${this.#slugger.slug(label)}`)
      : undefined;
  }

  /** Adds a category's page in each locale, and gives the original's path. `translate` takes the ends of its keys. */
  add({ link, label }: CategoryItem, slug: string, file: string, translate: Translate): string {
    const { title, description } = link?.type === 'generated-index' ? link : {};
    const titles = title ? translate('.link.generated-index.title', title) : translate('', label);
    const descriptions = translate('.link.generated-index.description', description ?? '');
    const path = `${this.#mount}@index${slug.replace(/\/?$/, '.md')}`;
    for (const locale of this.#locales) {
      const textOf = ({ label, translations }: Translated): string => translations?.[locale] ?? label;
      const introduction = textOf(descriptions).replace(/[\\`*_[\]<>{}]/g, '\\$&');
      const source = {
        file,
        text: `${introduction}\n\n<DocCardList />\n`,
        present: false,
        data: { title: textOf(titles), description: textOf(descriptions) || undefined, slug },
        keys: new Map(),
        bodyOffset: 0,
        diagnostics: [],
      };
      this.pages.push({ path: posix.join(locale, path), source });
    }
    return path;
  }
}

import { posix } from 'node:path';
import { encodePath } from '../address.ts';
import { isHtml } from '../files/file-types.ts';
import { slugOfFile } from '../pages/file-names.ts';
import type { SourcePage } from '../pages/page.ts';
import type { Project } from '../project.ts';
import { markdownify } from './filters/text.ts';
import { isTimeZone, Time } from './ruby/time.ts';
import { compare, isNil, mapOf, textOf, type ReadValues } from './ruby/values.ts';

type Values = Record<string, unknown>;

/** The time zone that dates are shown in. It does not depend on the machine that builds the site. */
export function zoneOf({ layout }: Project): string {
  const zone = layout.variables?.timezone;
  return typeof zone === 'string' && isTimeZone(zone) ? zone : 'UTC';
}

/** The values of `site`, `page` and `paginator`, named as in Jekyll. Each is worked out when it is first used. */
export class Variables {
  readonly #project: Project;
  readonly #read: ReadValues;
  readonly #bodyOf: (page: SourcePage) => string;
  readonly #pages = new Map<SourcePage, Values>();
  readonly #collections = new Map<string, Values[]>();
  #site: Values | undefined;

  /** `bodyOf` gives a page's body after Liquid. */
  constructor(project: Project, read: ReadValues, bodyOf: (page: SourcePage) => string) {
    this.#bodyOf = bodyOf;
    this.#project = project;
    this.#read = read;
  }

  /** What Liquid can name while it runs a page. */
  globals(page: SourcePage): Values {
    let site: Values | undefined;
    return withLazy(
      { page: this.#page(page), jekyll: { environment: 'production' } },
      {
        site: () => (site ??= this.#siteFor(page)),
        paginator: () => this.#paginator(),
      },
    );
  }

  #siteFor(page: SourcePage): Values {
    const site = (this.#site ??= this.#createSite());
    if (!page.collection) return site;
    const others = (site.posts as Values[]).filter((post) => post !== this.#page(page));
    return { ...site, related_posts: others.slice(0, 10) };
  }

  /** There are no further pages of posts, so the first holds them all. */
  #paginator(): Values | undefined {
    if (!this.#project.layout.variables?.paginate) return undefined;
    const posts = this.#posts();
    return { posts, page: 1, total_pages: 1, per_page: posts.length, total_posts: posts.length };
  }

  #page(page: SourcePage): Values {
    const values = this.#pages.get(page) ?? this.#createPage(page);
    this.#pages.set(page, values);
    return values;
  }

  #createPage(page: SourcePage): Values {
    const { layout } = this.#project;
    const { path, address, collection, data } = page;
    const url = encodePath(address);
    const values: Values = { name: posix.basename(path), ...this.#read(data), url, path };
    // Menus test whether a page has a title.
    const isBare = layout.keepsPagesBare && !collection;
    if (page.meta.title !== undefined || !isBare || !page.present) values.title = page.title;
    if (!collection) Object.assign(values, { name: posix.basename(path), dir: url.replace(/[^/]*$/, '') });
    if (!isBare) {
      Object.assign(values, { collection, relative_path: path, slug: values.slug ?? slugOfFile(path) });
      if (collection) Object.assign(values, layout.documentVariables?.(path, data));
      values.id = posix.join(posix.dirname(url), textOf(values.slug));
    }

    const asHtml = (text: string): string => (isHtml(path) ? text : markdownify(text));
    const separator = textOf(data.excerpt_separator ?? layout.variables?.excerpt_separator ?? '\n\n');
    const neighbour = (step: number) => (): unknown => {
      const documents = this.#documents(collection ?? '');
      const index = documents.indexOf(values);
      return index === -1 ? null : (documents[index + step] ?? null);
    };
    return withLazy(values, {
      content: () => asHtml(this.#bodyOf(page)),
      ...(isNil(data.excerpt) && {
        excerpt: () => asHtml(this.#bodyOf(page).trimStart().split(separator, 1).join()),
      }),
      ...(collection && { next: neighbour(1), previous: neighbour(-1) }),
    });
  }

  /** A collection's pages, in its own order. Those that get no address are listed too, unless they are posts. */
  #documents(label: string): Values[] {
    const known = this.#collections.get(label);
    if (known) return known;
    const { pages, unpublished, layout } = this.#project;
    const { order, sort_by: key } = layout.collections?.[label] ?? {};
    const rank = (document: Values): unknown => {
      if (!Array.isArray(order)) return typeof key === 'string' ? document[key] : undefined;
      const index = order.findIndex((name) => document.path === `_${label}/${textOf(name)}`);
      return index === -1 ? undefined : index;
    };
    const documents = [...pages, ...(label === 'posts' ? [] : unpublished)]
      .filter((page) => page.collection === label && page.visibility.isListed)
      .map((page) => this.#page(page))
      .sort(
        (a, b) =>
          Number(isNil(rank(a))) - Number(isNil(rank(b))) ||
          compare(rank(a), rank(b)) ||
          (compare(a, b) ?? 0),
      );
    this.#collections.set(label, documents);
    return documents;
  }

  /** The newest first. */
  #posts(): Values[] {
    return this.#documents('posts').toSorted((a, b) => compare(b, a) ?? 0);
  }

  /** The posts of each tag, or of each category. */
  #postsBy(key: 'tags' | 'categories'): Values {
    const namesOf = (post: Values): unknown[] => post[key] as unknown[];
    const names = new Set(this.#documents('posts').flatMap(namesOf));
    const posts = this.#posts();
    return mapOf([...names].map((name) => [name, posts.filter((post) => namesOf(post).includes(name))]));
  }

  #createSite(): Values {
    const { options, layout, origin, base, pages: all } = this.#project;
    const staticFiles = [...this.#project.staticFiles.values()].map(({ path, address }) => {
      const { base: name, ext: extname, name: basename } = posix.parse(path);
      const collection = layout.collection(path);
      return { ...this.#read(layout.defaults(path)), path: address, name, extname, basename, collection };
    });
    const collections = Object.entries(layout.collections ?? {})
      .sort(([a], [b]) => compare(a, b) ?? 0)
      .map(([label, settings]) => ({
        ...this.#read(settings),
        label,
        output: settings.output === true,
        relative_directory: `_${label}`,
        docs: this.#documents(label),
        files: staticFiles.filter(({ collection }) => collection === label),
      }));
    const pages = all
      .filter((page) => !page.collection && page.visibility.isListed)
      .map((page) => this.#page(page));
    if (layout.listsPagesByName) pages.sort((a, b) => compare(a.name, b.name) ?? 0);
    return {
      ...this.#read(layout.variables ?? {}),
      ...Object.fromEntries(collections.map(({ label, docs }) => [label, docs])),
      title: options.title ?? layout.site.title,
      description: options.description ?? layout.site.description,
      url: origin ?? '',
      baseurl: base.slice(0, -1),
      time: Time.at(Date.now(), zoneOf(this.#project)),
      data: this.#read(layout.data),
      collections,
      documents: Object.keys(layout.collections ?? {}).flatMap((label) => this.#documents(label)),
      pages,
      html_pages: pages,
      posts: this.#posts(),
      tags: this.#postsBy('tags'),
      categories: this.#postsBy('categories'),
      static_files: staticFiles,
      ...this.#read(options.variables),
    };
  }
}

/** Adds values that are worked out when they are read. They are not listed, since they cost or lead in circles. */
function withLazy(values: Values, getters: Record<string, () => unknown>): Values {
  for (const [name, get] of Object.entries(getters))
    Object.defineProperty(values, name, { get, enumerable: false });
  return values;
}

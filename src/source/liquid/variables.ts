import { posix } from 'node:path';
import { encodePath } from '../address.ts';
import { dateOf, slugOfFile } from '../layouts/jekyll/permalink.ts';
import type { SourcePage } from '../page.ts';
import type { Project } from '../project.ts';
import { markdownify } from './filters.ts';

type Variables = Record<string, unknown>;

export function pageVariables(page: SourcePage): Variables {
  return {
    slug: slugOfFile(page.path),
    ...page.data,
    title: page.title,
    date: dateOf(page.path, page.data),
    url: encodePath(page.address),
    id: page.address.replace(/\.html$|\/$/, ''),
    path: page.path,
    relative_path: page.path,
    name: posix.basename(page.path),
    dir: page.address.replace(/[^/]*$/, ''),
    collection: page.collection,
    content: page.text.slice(page.bodyOffset),
  };
}

/** To other pages, a page's content is HTML. It is rendered only if one asks, and its own Liquid is not run. */
function listedVariables(page: SourcePage): Variables {
  const body = page.text.slice(page.bodyOffset);
  return {
    ...pageVariables(page),
    get content() {
      return markdownify(body);
    },
    get excerpt() {
      return page.data.excerpt ?? markdownify(body.trimStart().split('\n\n', 1).join());
    },
  };
}

export function siteVariables(project: Project): Variables {
  const { options, jekyll } = project;
  const all = [
    ...project.pages,
    ...project.unpublished.filter((page) => page.collection && page.data.published !== false),
  ];
  const inCollection = (name: string | undefined): Variables[] =>
    all.filter((page) => page.collection === name).map(listedVariables);
  const collections = Object.entries(jekyll?.collections ?? {}).map(([label, settings]) => ({
    ...settings,
    label,
    docs: inCollection(label),
  }));
  const pages = inCollection(undefined);
  return {
    ...jekyll?.variables,
    ...Object.fromEntries(collections.map(({ label, docs }) => [label, docs])),
    title: options.title ?? jekyll?.title,
    description: options.description ?? jekyll?.description,
    url: project.origin ?? '',
    baseurl: project.base.slice(0, -1),
    time: new Date(),
    data: project.data,
    collections,
    documents: collections.flatMap(({ docs }) => docs),
    pages,
    html_pages: pages,
    posts: inCollection('posts').sort((a, b) => String(b.date).localeCompare(String(a.date))),
    static_files: [...project.files.values()].map(({ address }) => ({
      path: address,
      name: posix.basename(address),
      extname: posix.extname(address),
      basename: posix.parse(address).name,
    })),
    ...options.variables,
  };
}

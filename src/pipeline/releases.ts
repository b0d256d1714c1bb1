import type { RenderedPage } from '../plugins/page/facts.ts';
import type { Entry } from '../site/model.ts';
import { joinLinks } from '../site/releases/links.ts';
import type { ReleaseRoute, SiteRelease } from '../site/releases/model.ts';
import { pageIdsOf } from '../site/releases/page-ids.ts';
import { routesOf } from '../site/releases/routes.ts';
import type { Project } from '../source/project.ts';
import type { SourceReleases } from '../source/releases/release.ts';
import type { Cache } from './cache/cache.ts';
import { Content, type Host, type Progress } from './content.ts';
import type { Renderer } from './render/renderer.ts';

export interface Release extends SiteRelease {
  content: Content;
}

/** A whole site: the content of each release. One without releases has a single one, with no name. */
export class Releases {
  /** Newest first. */
  readonly all: Release[];
  readonly latest: Release;
  /** The content folder as it is now, whether or not it is published. */
  readonly working: Project;
  /** By output file. */
  readonly routes: Map<string, ReleaseRoute<Release>>;
  readonly #pageIds: Map<Entry, string>;
  /** For each page's id, its entries in each release, by language. */
  readonly #entries = new Map<Release, Map<string | undefined, Entry[]>>();

  /** The releases share `cache`, and so each rendered page that they have in common. */
  constructor(
    { releases, working }: SourceReleases,
    pool: Renderer,
    cache: Cache<RenderedPage>,
    host?: Host,
  ) {
    this.all = releases.map((release) => {
      const content = new Content(release.project, pool, cache, host);
      return { ...release, content, site: content.site };
    });
    this.latest = this.all.find(({ status }) => status === 'latest') as Release;
    this.working = working;
    this.routes = routesOf(this.all, this.latest);
    this.#pageIds = pageIdsOf(this.areSeveral ? this.all : []);
    if (!this.areSeveral) return;
    joinLinks(this.all, this.latest, this.routes);
    for (const release of this.all)
      this.#entries.set(
        release,
        Map.groupBy(release.site.entries, (entry) => this.idOf(entry)),
      );
  }

  get areSeveral(): boolean {
    return this.all.length > 1;
  }

  /** What stands at a file of the output, or else the 404 page. */
  at(file: string): ReleaseRoute<Release> {
    return (
      this.routes.get(file) ?? {
        release: this.latest,
        route: { kind: 'missing', address: '/404.html', locale: '' },
      }
    );
  }

  /** The same for one page in every release and language. A page that belongs to the whole site has none. */
  idOf(entry: Entry): string | undefined {
    return this.#pageIds.get(entry);
  }

  /** A page in a release, in the reader's language if it is there in that. */
  entryIn(release: Release, id: string, locale: string): Entry | undefined {
    const entries = this.#entries.get(release)?.get(id);
    return entries?.find((entry) => entry.locale === locale) ?? entries?.find((entry) => !entry.original);
  }

  /** The release before this one. */
  before(release: Release): Release | undefined {
    return this.all[this.all.indexOf(release) + 1];
  }

  async renderAll(progress?: Progress): Promise<void> {
    const total = this.all.reduce((sum, { project }) => sum + project.pages.length, 0);
    let done = 0;
    await Promise.all(
      this.all.map(({ content }) => content.renderAll((label) => progress?.(label, ++done, total))),
    );
  }
}

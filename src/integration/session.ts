import { hasErrors, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { ContentError, messageOf } from '../diagnostics/failures.ts';
import { hasOwnPlugins } from '../options/plugin-schema.ts';
import type { Generated } from '../output/publish/write-output.ts';
import type { ComparisonCache } from '../output/releases/comparisons.ts';
import { makeMarkdownFiles } from '../output/releases/files.ts';
import { buildSearchIndex, type IndexFiles } from '../output/search/search-index.ts';
import { Cache } from '../pipeline/cache/cache.ts';
import { workingDiagnostics } from '../pipeline/checks/releases.ts';
import type { Content, Host, Progress } from '../pipeline/content.ts';
import { Releases } from '../pipeline/releases.ts';
import type { RenderPool } from '../pipeline/render/pool.ts';
import type { RenderedPage } from '../plugins/page/facts.ts';
import type { SourceReleases } from '../source/releases/release.ts';
import type { PageReuse } from './page-reuse.ts';
import type { CompiledMdx } from './vite/mdx.ts';

export interface SessionSettings {
  load: () => SourceReleases;
  pool: RenderPool;
  report: (diagnostics: readonly Diagnostic[]) => void;
  progress?: Progress;
  /** Whether rendered pages and search indexes are kept between runs. */
  cache?: boolean;
  /** Set if the site's own plugins may be cached: a hash of all that they depend on besides the page. */
  pluginsKey?: string;
  /** Set by a build whose unchanged pages may come from its previous output. */
  reuse?: PageReuse;
  /** Whether warnings fail a build. */
  strict?: boolean;
  host?: Host;
  /** The files whose change restarts the dev server: the configuration's imports. */
  settingsFiles?: ReadonlySet<string>;
}

export interface Build extends Generated {
  /** Settles once every page is rendered and checked, and rejects if the content has faults. */
  checked: Promise<void>;
  /** Settles once `reuse` knows which pages have not changed. */
  compared: Promise<void>;
}

/** The content that one run of Astro works on. */
export class Session {
  readonly settings: SessionSettings;
  releases: Releases;
  readonly comparisons: ComparisonCache;
  readonly compiledMdx: Cache<CompiledMdx>;
  readonly #cache: Cache<RenderedPage>;
  readonly #cacheName: string | undefined;
  #build: Build | undefined;

  constructor(settings: SessionSettings) {
    this.settings = settings;
    const source = settings.load();
    const project = source.working;
    const { cache, pluginsKey } = settings;
    // A plugin of the user's may depend on anything, unless `cachePlugins` says otherwise.
    const isCacheable = pluginsKey !== undefined || !hasOwnPlugins(project.options);
    this.#cacheName = cache && isCacheable ? project.root : undefined;
    this.#cache = new Cache('pages', this.#cacheName, pluginsKey);
    this.compiledMdx = new Cache('mdx', this.#cacheName, pluginsKey);
    this.comparisons = new Cache('changes', this.#cacheName, pluginsKey);
    this.releases = new Releases(source, settings.pool, this.#cache, settings.host);
  }

  /** The latest release, whose options, base and home page are the site's. */
  get content(): Content {
    return this.releases.latest.content;
  }

  /** Reads the folder again, or gives the reason why it cannot. Unchanged pages are not rendered again. */
  reload(): Diagnostic | undefined {
    const { load, pool, host } = this.settings;
    try {
      this.releases = new Releases(load(), pool, this.#cache, host);
      return undefined;
    } catch (thrown) {
      // A folder that is being moved or checked out; the next change brings another try.
      const file = this.content.site.project.root;
      return {
        file,
        line: 1,
        column: 1,
        severity: 'warning',
        code: 'unreadable',
        message: messageOf(thrown),
      };
    }
  }

  /** Starts the work that needs nothing from Astro, so that it runs while Astro loads and bundles. */
  build(): Build {
    if (this.#build) return this.#build;
    const { releases } = this;
    const { progress, report, strict, pool, reuse } = this.settings;
    const checked = releases.renderAll(progress).then(() => {
      pool.close();
      this.#cache.save();
      const diagnostics = workingDiagnostics(releases);
      report(diagnostics);
      if (hasErrors(diagnostics) || (strict && diagnostics.length > 0)) {
        throw new ContentError(diagnostics, 'The pages have faults, which are listed above.');
      }
    });
    const { options } = releases.working;
    const indexes = new Cache<IndexFiles>('search', this.#cacheName, this.settings.pluginsKey);
    const searchIndex = options.search
      ? buildSearchIndex(releases.all, indexes).then(async (files) => {
          // Only after a sound build: a page that ran out of time is indexed as empty, under its usual key.
          await checked;
          indexes.save();
          return files;
        })
      : Promise.resolve(new Map<string, Uint8Array>());
    const compared = reuse?.findUnchanged(releases, this.comparisons) ?? Promise.resolve();
    const markdown = makeMarkdownFiles(releases);
    // All are awaited later; until then a failure must not count as unhandled.
    for (const work of [checked, searchIndex, compared, markdown]) work.catch(() => undefined);
    return (this.#build = { checked, searchIndex, compared, markdown });
  }
}

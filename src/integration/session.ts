import { hasErrors, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { ContentError, messageOf } from '../diagnostics/failures.ts';
import { hasOwnPlugins } from '../options/plugin-schema.ts';
import { makeMarkdownFiles } from '../output/markdown-files.ts';
import type { Generated } from '../output/publish/write-output.ts';
import { buildSearchIndex, type IndexFiles } from '../output/search-index.ts';
import { Cache } from '../pipeline/cache/cache.ts';
import { buildDiagnostics } from '../pipeline/checks/diagnose.ts';
import { Content, type Host, type Progress } from '../pipeline/content.ts';
import type { RenderPool } from '../pipeline/render/pool.ts';
import type { RenderedPage } from '../plugins/page/facts.ts';
import type { Project } from '../source/project.ts';
import type { PageReuse } from './page-reuse.ts';
import type { CompiledMdx } from './vite/mdx.ts';

export interface SessionSettings {
  load: () => Project;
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
  content: Content;
  readonly compiledMdx: Cache<CompiledMdx>;
  readonly #cache: Cache<RenderedPage>;
  readonly #cacheName: string | undefined;
  #build: Build | undefined;

  constructor(settings: SessionSettings) {
    this.settings = settings;
    const project = settings.load();
    const { cache, pluginsKey } = settings;
    // A plugin of the user's may depend on anything, unless `cachePlugins` says otherwise.
    const isCacheable = pluginsKey !== undefined || !hasOwnPlugins(project.options);
    this.#cacheName = cache && isCacheable ? project.root : undefined;
    this.#cache = new Cache('pages', this.#cacheName, pluginsKey);
    this.compiledMdx = new Cache('mdx', this.#cacheName, pluginsKey);
    this.content = new Content(project, settings.pool, this.#cache, settings.host);
  }

  /** Reads the folder again. Pages whose text has not changed are not rendered again. It gives what stopped it, if anything. */
  reload(): Diagnostic | undefined {
    const { load, pool, host } = this.settings;
    try {
      this.content = new Content(load(), pool, this.#cache, host);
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
    const { content } = this;
    const { progress, report, strict, pool, reuse } = this.settings;
    const checked = content.renderAll(progress).then(() => {
      pool.close();
      this.#cache.save();
      const diagnostics = buildDiagnostics(content);
      report(diagnostics);
      if (hasErrors(diagnostics) || (strict && diagnostics.length > 0)) {
        throw new ContentError(diagnostics, 'The pages have faults, which are listed above.');
      }
    });
    const { options } = content.site.project;
    const indexes = new Cache<IndexFiles>('search', this.#cacheName, this.settings.pluginsKey);
    const searchIndex = options.search
      ? buildSearchIndex(content, indexes).then(async (files) => {
          // Only after a sound build: a page that ran out of time is indexed as empty, under its usual key.
          await checked;
          indexes.save();
          return files;
        })
      : Promise.resolve(new Map<string, Uint8Array>());
    const compared = reuse?.findUnchanged(content) ?? Promise.resolve();
    const markdown = makeMarkdownFiles(content);
    // All are awaited later; until then a failure must not count as unhandled.
    for (const work of [checked, searchIndex, compared, markdown]) work.catch(() => undefined);
    return (this.#build = { checked, searchIndex, compared, markdown });
  }
}

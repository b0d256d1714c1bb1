import { hasErrors, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { hasOwnPlugins } from '../options/plugin-schema.ts';
import type { RenderedPage } from '../plugins/page/facts.ts';
import type { Job } from '../plugins/page/render.ts';
import { createLinkResolver, remembering, type ResolveLink } from '../site/links.ts';
import type { Site } from '../site/model.ts';
import { createSite } from '../site/site.ts';
import { createExpander, type Expanded } from '../source/expand.ts';
import { ownSlugsOf } from '../source/pages/own-slugs.ts';
import type { SourcePage } from '../source/pages/page.ts';
import type { Project } from '../source/project.ts';
import { keyOf, type Cache } from './cache/cache.ts';
import { locateDiagnostics } from './checks/locate-diagnostics.ts';
import { checkImports } from './checks/mdx-imports.ts';
import { resultsOfPage } from './page-examples.ts';
import { renderOnce } from './render/once.ts';
import { rendererWithPlugins, type Renderer } from './render/renderer.ts';
import { sourceView } from './source-view.ts';

export interface PageResult {
  expanded: Expanded;
  rendered: RenderedPage;
  /** All that reading, expanding and rendering the page found. */
  diagnostics: Diagnostic[];
}

interface Started {
  /** A hash of all that the page's rendering depends on. */
  key: string;
  result: Promise<PageResult>;
}

/** The Astro site that `tabtour()` is part of. */
export interface Host {
  /** Whether it has pages of its own. */
  hasPages: boolean;
}

export type Progress = (label: string, done: number, total: number) => void;

/** One state of a content folder: its site, and its pages, each rendered when it is first asked for. */
export class Content {
  readonly site: Site;
  readonly resolveLink: ResolveLink;
  /** The pages that have been rendered so far. */
  readonly results = new Map<SourcePage, PageResult>();
  /** Whether every page has been asked for, as in a build. */
  rendersAll = false;
  readonly #started = new Map<SourcePage, Started>();
  readonly #ids = new Map<SourcePage, Set<string>>();
  readonly #expand: (page: SourcePage) => Expanded;
  readonly #renderer: Renderer;
  readonly #isEmbedded: boolean;
  readonly #cache: Cache<RenderedPage>;

  constructor(project: Project, pool: Renderer, cache: Cache<RenderedPage>, host?: Host) {
    this.site = createSite(project, host?.hasPages);
    this.resolveLink = remembering(createLinkResolver(this.site));
    this.#expand = createExpander(project);
    const needsThisThread = hasOwnPlugins(project.options) && !pool.configFile;
    this.#renderer = needsThisThread ? rendererWithPlugins(project.options) : pool;
    this.#isEmbedded = host !== undefined;
    this.#cache = cache;
  }

  page(page: SourcePage): Promise<PageResult> {
    return this.start(page).result;
  }

  start(page: SourcePage): Started {
    this.#start([page]);
    return this.#started.get(page) as Started;
  }

  /** Drops what is known of a page whose body has changed, so that it is rendered again. None may be under way. */
  forget(page: SourcePage): void {
    this.#started.delete(page);
    this.results.delete(page);
    this.#ids.delete(page);
  }

  async renderAll(progress?: Progress): Promise<void> {
    this.rendersAll = true;
    const { pages } = this.site.project;
    this.#start(pages);
    await Promise.all(
      pages.map((page) =>
        this.page(page).then(() => progress?.('Rendering Markdown', this.results.size, pages.length)),
      ),
    );
  }

  /** The ids in a page, if it has been rendered without errors. */
  readonly idsOf = (page: SourcePage): ReadonlySet<string> | undefined => {
    const result = this.results.get(page);
    if (result && !this.#ids.has(page) && !hasErrors(result.diagnostics))
      this.#ids.set(page, new Set(result.rendered.ids));
    return this.#ids.get(page);
  };

  #start(pages: SourcePage[]): void {
    const { project } = this.site;
    const settings = { families: project.options.families, dialect: project.layout.dialect };
    const fresh = pages
      .filter((page) => !this.#started.has(page))
      .map((page) => {
        const expanded = this.#expand(page);
        const job = jobOf(this.site, page, expanded);
        return { page, expanded, job, key: keyOf(job, settings), subject: project.base + page.file };
      });

    const renderings = renderOnce(fresh, settings, this.#renderer, this.#cache);

    for (const [index, { page, expanded, key }] of fresh.entries()) {
      const finish = async (): Promise<PageResult> => {
        const rendered = (await renderings[index]) as RenderedPage;
        const inMarkdown = [
          ...rendered.diagnostics,
          ...checkImports(rendered.imports, page.file, this.#isEmbedded),
        ];
        const diagnostics = [
          ...page.diagnostics,
          ...expanded.diagnostics,
          ...locateDiagnostics(inMarkdown, expanded),
        ];
        const isLost = project.isSnapshot && hasErrors(diagnostics) && !rendered.html;
        const result = { expanded, rendered: isLost ? sourceView(page) : rendered, diagnostics };
        this.results.set(page, result);
        return result;
      };
      const result = finish();
      // Whoever asks for the page gets its failure; until then that must not count as unhandled.
      result.catch(() => undefined);
      this.#started.set(page, { key, result });
    }
  }
}

function jobOf(site: Site, page: SourcePage, { text }: Expanded): Job {
  const { project } = site;
  const job: Job = {
    text,
    mdx: page.mdx,
    data: {
      wantsMarkdown: project.options.markdownCopies,
      results: resultsOfPage(site, page, text),
      slugs: ownSlugsOf(text, project.layout),
    },
  };
  if (!hasOwnPlugins(project.options)) return job;
  // Plugins that are written for Astro look for the front matter here.
  const astro = { frontmatter: structuredClone(page.data) };
  return { ...job, path: page.file, data: { ...job.data, astro } };
}

import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { Cache } from '../../pipeline/cache/cache.ts';
import { checkDiagnostics, siteDiagnostics } from '../../pipeline/checks/diagnose.ts';
import { Content, type PageResult } from '../../pipeline/content.ts';
import type { Renderer } from '../../pipeline/render/renderer.ts';
import type { RenderedPage } from '../../plugins/page/facts.ts';
import type { Files } from '../../source/files/files.ts';
import type { PageCache } from '../../source/pages/page-file.ts';
import type { SourcePage } from '../../source/pages/page.ts';
import type { Project } from '../../source/project.ts';
import { loadWorkingContent } from '../../source/releases/load.ts';
import { takeBodyEdit } from './body-edit.ts';
import { LoggedFiles } from './logged-files.ts';
import { OtherReleases } from './other-releases.ts';
import { PageUses } from './page-uses.ts';
import { pagesNeededBy } from './pages-needed.ts';
import type { Failure, OpenedSite, SiteSettings } from './site-settings.ts';

/** An include may be in hundreds of pages, which nearly always find the same faults in it. */
const mostUsers = 5;

/** A site that is being edited. After a change it does again only the work that the change outdates. */
export class LiveSite {
  /** Missing while the site cannot be read. */
  content: Content | undefined;
  readonly uses: PageUses;
  readonly #settings: SiteSettings;
  readonly #files: LoggedFiles;
  readonly #renderer: Renderer;
  readonly #pageCache: PageCache = new Map();
  readonly #changed = new Set<string>();
  #cache = new Cache<RenderedPage>();
  /** The real path of all that was asked about while the site was read. */
  #readAtLoad = new Set<string>();
  #pagesByFile = new Map<string, SourcePage>();
  #otherReleases: OtherReleases | undefined;
  #needsSettings = true;
  #needsLoad = true;
  #settingsFailure: Failure | undefined;
  #loadFailure: Failure | undefined;

  constructor(settings: SiteSettings, files: Files, renderer: Renderer) {
    this.#settings = settings;
    this.#files = new LoggedFiles(files);
    this.#renderer = renderer;
    this.uses = new PageUses(this.#files);
  }

  get failure(): Failure | undefined {
    return this.#settingsFailure ?? this.#loadFailure;
  }

  /** Notes that what a path holds has changed, on the disk or in the editor. */
  noteChange(path: string): void {
    this.#changed.add(path);
  }

  /** Notes a change on the disk. A failure may come of any file, such as a stylesheet that is missing. */
  noteSaved(path: string): void {
    if (this.failure || this.#settings.dependsOn(path)) this.#needsSettings = true;
  }

  /** Catches up with the changes. No page may be being rendered. */
  async update(): Promise<void> {
    if (this.#needsSettings) await this.#readSettings();
    const { opened } = this.#settings;
    const changed = [...this.#changed];
    this.#changed.clear();
    try {
      const stale = changed.filter((path) => !this.#takeEdit(path));
      if (stale.some((path) => this.#readAtLoad.has(path))) this.#needsLoad = true;
      if (opened && this.#needsLoad) this.#load(opened);
      else if (this.content && stale.some((path) => this.uses.isUsed(path)))
        this.content = this.#contentOf(this.content.site.project);
    } catch (thrown) {
      this.fail(thrown);
    }
  }

  /** Gives up on the site until something changes. */
  fail(thrown: unknown): void {
    this.content = undefined;
    this.#loadFailure = this.#settings.describe(thrown);
  }

  get pages(): SourcePage[] {
    return this.content ? [...this.#pagesByFile.values()].filter(isChecked) : [];
  }

  pageAt(file: string): SourcePage | undefined {
    const page = this.content && this.#pagesByFile.get(file);
    return page && isChecked(page) ? page : undefined;
  }

  /** The page that a file is, or else the first few that are known to include it. */
  pagesShowing(file: string): SourcePage[] {
    const page = this.pageAt(file);
    if (page) return [page];
    return this.pages.filter((each) => this.uses.of(each)?.has(file)).slice(0, mostUsers);
  }

  async render(page: SourcePage): Promise<PageResult> {
    const { content } = this;
    if (!content) throw new Error('the site has not been read');
    return content.results.get(page) ?? this.uses.recording(page, () => content.page(page));
  }

  /** What `check` reports, as far as it concerns the whole site or these pages. */
  async check(pages: SourcePage[]): Promise<Diagnostic[]> {
    const { content } = this;
    if (!content) return [];
    for (const page of pages) {
      const needed = pagesNeededBy(content, page, await this.render(page));
      await Promise.all(needed.map((each) => this.render(each)));
    }
    return checkDiagnostics(content);
  }

  /** The site as other files would make it. This one stays as it is. */
  imagine(files: Files): Content {
    const { opened } = this.#settings;
    if (!opened) throw new Error('the site has not been read');
    return this.#contentOf(projectOf(opened, files, new Map(this.#pageCache)));
  }

  async #readSettings(): Promise<void> {
    this.#needsSettings = false;
    try {
      this.#otherReleases = new OtherReleases(await this.#settings.read(), this.#renderer);
      this.#settingsFailure = undefined;
      // The site's own plugins are no part of a page's key.
      this.#cache = new Cache();
    } catch (thrown) {
      this.#settingsFailure = this.#settings.describe(thrown);
    }
    this.#needsLoad = true;
  }

  /** Says whether the change was to the body of a page that no other includes, and has been dealt with. */
  #takeEdit(path: string): boolean {
    const page = this.#pagesByFile.get(path);
    if (!page || !this.content) return false;
    this.uses.forget(page);
    if (this.uses.isUsed(path) || !takeBodyEdit(this.content.site.project, page, this.#pageCache))
      return false;
    this.content.forget(page);
    return true;
  }

  #load(opened: OpenedSite): void {
    this.#needsLoad = false;
    this.#loadFailure = undefined;
    this.#readAtLoad = new Set();
    const content = this.#files.logging(this.#readAtLoad, () => {
      const loaded = this.#contentOf(projectOf(opened, this.#files, this.#pageCache));
      // These read files of their own, once for each project.
      siteDiagnostics(loaded.site);
      return loaded;
    });
    const { pages, withheld } = content.site.project;
    this.#pagesByFile = new Map(
      [...withheld, ...pages].map((page) => [this.#files.realPath(page.file) ?? page.file, page]),
    );
    this.content = content;
  }

  #contentOf(project: Project): Content {
    const content = new Content(project, this.#renderer, this.#cache);
    this.#otherReleases?.linkTo(content.site);
    return content;
  }
}

/** A draft counts, since it is being written. */
function isChecked({ visibility }: SourcePage): boolean {
  return visibility.withheld !== 'excluded';
}

function projectOf({ folder, options, configFile }: OpenedSite, files: Files, pageCache: PageCache): Project {
  return loadWorkingContent(folder, options, { files, configFile, pageCache });
}

import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { defaultContent } from '../../options/resolve.ts';
import type { Renderer } from '../../pipeline/render/renderer.ts';
import { isFolder, type Files } from '../../source/files/files.ts';
import { isWithin, relativePath } from '../../source/files/paths.ts';
import { eventualPath, unsavedFile, withUnsaved, type UnsavedFile } from '../../source/files/unsaved.ts';
import { findRoot, findSiteFolder } from './find-site.ts';
import { LiveSite } from './live-site.ts';
import { PolledFiles } from './polled-files.ts';
import { SiteSettings, type OpenedSite } from './site-settings.ts';

/** What the command hands in. */
export interface Launch {
  workingFolder: string;
  renderer: Renderer;
  /** The site's folder, if the command line names it. It is absolute. */
  dir?: string;
  /** Finds a folder's pages and options as the other commands do, with or without a folder. */
  open: (dir: string | undefined) => Promise<OpenedSite>;
}

export interface OpenFile extends UnsavedFile {
  uri: string;
  version: number;
}

/** The folders that an editor has open, its unsaved text, and the sites that those belong to. */
export class Workspace {
  /** By real path. */
  readonly open = new Map<string, OpenFile>();
  readonly #saved = new PolledFiles();
  readonly files: Files = withUnsaved(this.#saved, this.open);
  /** The editor's folders, as it spells them. */
  roots: string[];
  readonly #launch: Launch;
  readonly #sites = new Map<string | undefined, LiveSite>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(launch: Launch) {
    this.#launch = launch;
    this.roots = [launch.workingFolder];
  }

  /** Runs one task at a time, so that no site changes under a task that is waiting for a page. */
  inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(task);
    this.#queue = result.catch(() => undefined);
    return result;
  }

  /** A document's real path, unless it is no file. */
  fileOf(uri: string): string | undefined {
    return uri.startsWith('file:') ? eventualPath(this.#saved, fileURLToPath(uri)) : undefined;
  }

  /** An editor takes two spellings of a path for two files, so this is the one that it uses. */
  uriOf(path: string): string {
    const file = eventualPath(this.#saved, path);
    const root = this.roots.find((each) => isWithin(this.#realRoot(each), file));
    const spelt = root ? join(root, relativePath(this.#realRoot(root), file)) : file;
    return this.open.get(file)?.uri ?? pathToFileURL(spelt).href;
  }

  /** Takes a document's text, or with none lets the saved file count again. */
  edit(uri: string, document?: { text: string; version: number }): void {
    const file = this.fileOf(uri);
    if (!file) return;
    const comesOrGoes = this.open.has(file) !== Boolean(document) && !this.#saved.stat(file);
    if (document) this.open.set(file, { ...unsavedFile(document.text), uri, version: document.version });
    else this.open.delete(file);
    for (const site of this.#sites.values()) {
      site.noteChange(file);
      if (comesOrGoes) site.noteChange(this.#savedFolderAbove(file));
    }
  }

  /** Looks for changes on the disk, and says whether there are any. */
  poll(): boolean {
    const changed = this.#saved.poll();
    for (const site of this.#sites.values()) {
      for (const path of changed) {
        site.noteSaved(path);
        if (!this.open.has(path)) site.noteChange(path);
      }
    }
    return changed.size > 0;
  }

  /** The site that a file may belong to, brought up to date. */
  async siteOf(file: string): Promise<LiveSite | undefined> {
    const { dir, workingFolder } = this.#launch;
    const root = findRoot(
      this.roots.map((each) => this.#realRoot(each)),
      file,
    );
    if (!dir && !root) return undefined;
    const folder = dir ?? (root && findSiteFolder(this.#saved, file, root));
    let site = this.#sites.get(folder);
    if (!site) {
      const settings = new SiteSettings(folder ?? workingFolder, () => this.#openSite(folder), this.#saved);
      site = new LiveSite(settings, this.files, this.#launch.renderer);
      this.#sites.set(folder, site);
    }
    await site.update();
    return site;
  }

  /** Whether the site was only tried for want of another, so that there may well be none. */
  isFallback(site: LiveSite): boolean {
    return this.#sites.get(undefined) === site;
  }

  /** A folder that was found stands for what `tabtour check` would read if it were run there. */
  async #openSite(folder: string | undefined): Promise<OpenedSite> {
    const { dir, open } = this.#launch;
    // A named folder that is missing may yet come, and only what has been asked about is polled.
    if (dir) this.#saved.stat(dir);
    const opened = await open(folder);
    if (dir || !folder || opened.options.content) return opened;
    const usual = join(folder, defaultContent);
    return isFolder(this.#saved, usual) ? open(usual) : opened;
  }

  #realRoot(root: string): string {
    return eventualPath(this.#saved, root);
  }

  #savedFolderAbove(path: string): string {
    const folder = dirname(path);
    return this.#saved.stat(folder) || folder === path ? folder : this.#savedFolderAbove(folder);
  }
}

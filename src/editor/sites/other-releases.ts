import { UsageError } from '../../diagnostics/failures.ts';
import { Cache } from '../../pipeline/cache/cache.ts';
import { Releases } from '../../pipeline/releases.ts';
import type { Renderer } from '../../pipeline/render/renderer.ts';
import type { Site } from '../../site/model.ts';
import type { Project } from '../../source/project.ts';
import { loadReleases } from '../../source/releases/load.ts';
import type { SourceRelease } from '../../source/releases/release.ts';
import type { OpenedSite } from './site-settings.ts';

/** A site's other releases. They are read only once a link needs them, and are then taken not to change. */
export class OtherReleases {
  readonly #opened: OpenedSite;
  readonly #renderer: Renderer;
  #releases: SourceRelease[] | undefined;

  constructor(opened: OpenedSite, renderer: Renderer) {
    this.#opened = opened;
    this.#renderer = renderer;
  }

  /** Lets the working site's links reach the other releases, as they do in `check`. */
  linkTo(site: Site): void {
    const { project } = site;
    if (!project.options.releases && !project.layout.releases?.length) return;
    let joined: Site | undefined;
    site.findInReleases = (address) => {
      joined ??= this.#join(project);
      const found = joined?.findInReleases?.(address);
      const page = found?.route?.entry?.shown;
      // Another release's page cannot be rendered or opened as one of this site's.
      return page && project.pages.includes(page) ? found : found && { href: found.href };
    };
  }

  #join(working: Project): Site | undefined {
    this.#releases ??= this.#load();
    if (!this.#releases.some(({ origin }) => origin === 'working')) return undefined;
    const releases = this.#releases.map((each) =>
      each.origin === 'working' ? { ...each, project: working } : each,
    );
    const { all } = new Releases({ releases, working }, this.#renderer, new Cache());
    return all.find(({ origin }) => origin === 'working')?.site;
  }

  #load(): SourceRelease[] {
    const { folder, options, configFile } = this.#opened;
    try {
      return loadReleases(folder, options, { configFile }).releases;
    } catch (thrown) {
      // A clone that lacks the tags can still be written in.
      if (thrown instanceof UsageError) return [];
      throw thrown;
    }
  }
}

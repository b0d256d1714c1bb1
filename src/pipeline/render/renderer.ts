import { setImmediate } from 'node:timers/promises';
import type { PluginOptions } from '../../options/plugin-schema.ts';
import type { RenderedPage } from '../../plugins/page/facts.ts';
import type { PageSettings } from '../../plugins/page/processor.ts';
import type { Job, PageRenderer } from '../../plugins/page/render.ts';

/** The settings that are plain data, and so can be sent to a worker and hashed. */
export type SiteSettings = Pick<PageSettings, 'dialect' | 'families'>;

export interface Renderer {
  /** The configuration whose plugins it runs, if it loads them itself. */
  readonly configFile?: string;
  render(jobs: Job[], settings: SiteSettings): Promise<RenderedPage>[];
}

const known = new WeakMap<PluginOptions, Renderer>();

/** Renders with the user's own plugins. Functions cannot be sent between threads, so it does so in this one. */
export function rendererWithPlugins(options: PluginOptions): Renderer {
  const renderer = known.get(options) ?? createRenderer(options);
  known.set(options, renderer);
  return renderer;
}

function createRenderer(options: PluginOptions): Renderer {
  let current: { key: string; pages: Promise<PageRenderer> } | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  const load = async (settings: SiteSettings): Promise<PageRenderer> => {
    const { loadOwnPlugins } = await import('./own-plugins.ts');
    const { PageRenderer } = await import('../../plugins/page/render.ts');
    return new PageRenderer({ ...settings, ...(await loadOwnPlugins(options)) });
  };

  return {
    render(jobs, settings) {
      if (jobs.length === 0) return [];
      const key = JSON.stringify(settings);
      if (current?.key !== key) current = { key, pages: load(settings) };
      const { pages } = current;
      return jobs.map((job) => {
        // One page at a time, with a pause in which the server and Vite get their turn.
        const rendering = Promise.all([pages, queue]).then(([renderer]) => renderer.render(job));
        queue = rendering.then(
          () => setImmediate(),
          () => undefined,
        );
        return rendering;
      });
    },
  };
}

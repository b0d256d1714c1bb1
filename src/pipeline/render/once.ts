import type { RenderedPage } from '../../plugins/page/facts.ts';
import type { Job } from '../../plugins/page/render.ts';
import type { Cache } from '../cache/cache.ts';
import type { Renderer, SiteSettings } from './renderer.ts';

export interface Task {
  job: Job;
  /** A hash of all that the rendering depends on. */
  key: string;
  /** Names the page. Its rendering replaces its last one in the cache. */
  subject: string;
}

/** The pages that are being rendered, by their keys. Releases that share a cache share these too. */
const underWayFor = new WeakMap<Cache<RenderedPage>, Map<string, Promise<RenderedPage>>>();

/** Gives each task's page, and renders only those that are neither in the cache nor on their way there. */
export function renderOnce(
  tasks: Task[],
  settings: SiteSettings,
  renderer: Renderer,
  cache: Cache<RenderedPage>,
): Promise<RenderedPage>[] {
  const underWay = underWayFor.get(cache) ?? new Map<string, Promise<RenderedPage>>();
  underWayFor.set(cache, underWay);
  const unknown = tasks.filter(({ key }) => !underWay.has(key) && !cache.get(key));
  const distinct = [...new Map(unknown.map((task) => [task.key, task])).values()];
  const running = renderer.render(
    distinct.map(({ job }) => job),
    settings,
  );

  for (const [index, { key, subject }] of distinct.entries()) {
    const finish = async (): Promise<RenderedPage> => {
      const rendered = (await running[index]) as RenderedPage;
      // A page may have been too slow only because the machine was busy.
      if (!rendered.diagnostics.some(({ code }) => code === 'too-slow')) cache.set(key, rendered, subject);
      return rendered;
    };
    underWay.set(
      key,
      finish().finally(() => underWay.delete(key)),
    );
  }
  return tasks.map(({ key }) => underWay.get(key) ?? Promise.resolve(cache.get(key) as RenderedPage));
}

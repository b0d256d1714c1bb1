import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { UsageError } from '../../diagnostics/failures.ts';
import { hasOwnPlugins } from '../../options/plugin-schema.ts';
import { moduleFile } from '../../package-files.ts';
import type { RenderedPage } from '../../plugins/page/facts.ts';
import type { Job } from '../../plugins/page/render.ts';
import type { Project } from '../../source/project.ts';
import type { Renderer, SiteSettings } from './renderer.ts';

/** A check finds all that showing does, but needs neither colours nor HTML. */
export type Purpose = 'show' | 'check';

export interface Batch {
  /** The id of the first job; the others follow on. */
  first: number;
  jobs: Job[];
  settings: SiteSettings;
  /** The configuration whose plugins to run. */
  configFile?: string;
  /** The index of the next unclaimed job, shared by all workers. */
  next: Int32Array;
}

export interface Done {
  id: number;
  page: RenderedPage;
}

/** A worker says that it has loaded a batch's configuration, and then gives each page. */
export type Message = 'configured' | Done;

/** A worker costs about as much to start and warm up as this much Markdown costs to render. */
const charactersForAWorker = 400_000;
const mostWorkers = 6;

/** Renders Markdown in worker threads. An idle pool does not keep the process alive. */
export class RenderPool implements Renderer {
  configFile: string | undefined;
  readonly #workers: Worker[] = [];
  readonly #waiting = new Map<number, PromiseWithResolvers<RenderedPage>>();
  readonly #purpose: Purpose;
  /** For each worker that has been given the configuration, the loading of it. */
  readonly #configuring = new Map<Worker, Promise<unknown>>();
  #lastId = 0;

  constructor(purpose: Purpose = 'show') {
    this.#purpose = purpose;
  }

  /** Starts a worker ahead of the first job, so that it loads while the main thread does. */
  warmUp(): void {
    this.#grow(1);
  }

  /**
   * Has the workers run the project's own plugins, if `cachePlugins` allows it. Functions cannot be sent to a worker,
   * so each loads the configuration itself.
   */
  usePluginsOf({ options, configFile }: Project): void {
    this.configFile = options.cachePlugins && hasOwnPlugins(options) ? configFile : undefined;
  }

  /** Settles once no worker is loading the configuration, which may read files from the working folder. */
  async configured(): Promise<void> {
    await Promise.all(this.#configuring.values());
  }

  render(jobs: Job[], settings: SiteSettings): Promise<RenderedPage>[] {
    if (jobs.length === 0) return [];
    const characters = jobs.reduce((sum, job) => sum + job.text.length, 0);
    const wanted = Math.max(1, Math.floor(characters / charactersForAWorker));
    // A worker that came later would load the configuration in another working folder.
    if (this.#configuring.size === 0) this.#grow(Math.min(mostWorkers, availableParallelism(), wanted));
    const batch: Batch = {
      first: this.#lastId,
      jobs,
      settings,
      configFile: this.configFile,
      next: new Int32Array(new SharedArrayBuffer(4)),
    };
    for (const worker of this.#workers) {
      if (this.configFile && !this.#configuring.has(worker)) {
        this.#configuring.set(worker, new Promise((done) => worker.once('message', done).once('exit', done)));
      }
      worker.ref();
      worker.postMessage(batch);
    }
    return jobs.map(() => {
      const result = Promise.withResolvers<RenderedPage>();
      this.#waiting.set(this.#lastId++, result);
      return result.promise;
    });
  }

  close(): void {
    this.#configuring.clear();
    for (const worker of this.#workers.splice(0)) void worker.terminate();
  }

  #grow(count: number): void {
    while (this.#workers.length < count) {
      const worker = new Worker(moduleFile('pipeline/render/worker'), {
        execArgv: [],
        // V8's default lets each worker keep far more short-lived objects than it needs.
        resourceLimits: { maxYoungGenerationSizeMb: 48 },
        workerData: this.#purpose,
      });
      worker.on('message', (message: Message) => {
        if (message === 'configured') return;
        const { id, page } = message;
        this.#waiting.get(id)?.resolve(page);
        this.#waiting.delete(id);
        if (this.#waiting.size === 0) for (const idle of this.#workers) idle.unref();
      });
      worker.on('error', (thrown: Error) => {
        // An error loses its class on the way from a worker.
        const failure = thrown.name === 'UsageError' ? new UsageError(thrown.message) : thrown;
        for (const result of this.#waiting.values()) result.reject(failure);
        this.#waiting.clear();
        this.close();
      });
      worker.unref();
      this.#workers.push(worker);
    }
  }
}

import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { moduleFile } from '../../package-files.ts';
import type { RenderedPage } from '../../plugins/page/facts.ts';
import type { Job } from '../../plugins/page/render.ts';
import type { Renderer, SiteSettings } from './renderer.ts';

/** A check finds all that showing does, but needs neither colours nor HTML. */
export type Purpose = 'show' | 'check';

export interface Batch {
  /** The id of the first job; the others follow on. */
  first: number;
  jobs: Job[];
  settings: SiteSettings;
  /** The index of the next unclaimed job, shared by all workers. */
  next: Int32Array;
}

export interface Done {
  id: number;
  page: RenderedPage;
}

/** A worker costs about as much to start and warm up as this much Markdown costs to render. */
const charactersForAWorker = 1_000_000;
const mostWorkers = 6;

/** Renders Markdown in worker threads. An idle pool does not keep the process alive. */
export class RenderPool implements Renderer {
  readonly #workers: Worker[] = [];
  readonly #waiting = new Map<number, PromiseWithResolvers<RenderedPage>>();
  readonly #purpose: Purpose;
  #lastId = 0;

  constructor(purpose: Purpose = 'show') {
    this.#purpose = purpose;
  }

  /** Starts a worker ahead of the first job, so that it loads while the main thread does. */
  warmUp(): void {
    this.#grow(1);
  }

  render(jobs: Job[], settings: SiteSettings): Promise<RenderedPage>[] {
    if (jobs.length === 0) return [];
    const characters = jobs.reduce((sum, job) => sum + job.text.length, 0);
    this.#grow(
      Math.min(
        mostWorkers,
        availableParallelism(),
        Math.max(1, Math.floor(characters / charactersForAWorker)),
      ),
    );
    const batch: Batch = {
      first: this.#lastId,
      jobs,
      settings,
      next: new Int32Array(new SharedArrayBuffer(4)),
    };
    for (const worker of this.#workers) {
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
      worker.on('message', ({ id, page }: Done) => {
        this.#waiting.get(id)?.resolve(page);
        this.#waiting.delete(id);
        if (this.#waiting.size === 0) for (const idle of this.#workers) idle.unref();
      });
      worker.on('error', (thrown) => {
        for (const result of this.#waiting.values()) result.reject(thrown);
        this.#waiting.clear();
        this.close();
      });
      worker.unref();
      this.#workers.push(worker);
    }
  }
}

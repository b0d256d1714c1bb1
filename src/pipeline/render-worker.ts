import { parentPort } from 'node:worker_threads';
import { renderPage } from '../plugins/page/render.ts';
import type { Batch, Done } from './render-pool.ts';

parentPort?.on('message', ({ first, jobs, families, next }: Batch) => {
  // Each worker takes the next unclaimed job, so none waits on the main thread while Vite keeps that busy.
  for (
    let index = Atomics.add(next, 0, 1), job = jobs[index];
    job;
    index = Atomics.add(next, 0, 1), job = jobs[index]
  ) {
    parentPort?.postMessage({
      id: first + index,
      page: renderPage(job.text, job.mdx, families),
    } satisfies Done);
  }
});

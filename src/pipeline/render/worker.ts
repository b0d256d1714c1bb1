import { parentPort, workerData } from 'node:worker_threads';
import { withinTime } from '../../diagnostics/time-limit.ts';
import { emptyPage } from '../../plugins/page/facts.ts';
import { describeFailure } from '../../plugins/page/failure.ts';
import { PageRenderer } from '../../plugins/page/render.ts';
import type { Batch, Done, Purpose } from './pool.ts';

/** Setting a time limit starts a thread, so one limit covers all the pages that begin within this long. */
const sliceMs = 250;

const isShown = (workerData as Purpose) === 'show';
const highlighter = isShown
  ? (await import('../../plugins/code/shiki/highlighter.ts')).createHighlighter()
  : undefined;

parentPort?.on('message', ({ first, jobs, settings, next }: Batch) => {
  const renderer = new PageRenderer({ ...settings, highlighter });
  // Each worker takes the next unclaimed job, so none waits on the main thread while Vite keeps that busy.
  let index = Atomics.add(next, 0, 1);
  const finish = (page: Done['page']): void => {
    parentPort?.postMessage({ id: first + index, page } satisfies Done);
    index = Atomics.add(next, 0, 1);
  };
  const renderSlice = (): void => {
    const end = performance.now() + sliceMs;
    for (let job = jobs[index]; job && performance.now() < end; job = jobs[index]) {
      finish(renderer.renderSync(job));
    }
  };
  while (index < jobs.length) {
    try {
      withinTime(renderSlice);
    } catch (thrown) {
      finish(emptyPage([describeFailure(thrown)]));
    }
  }
});

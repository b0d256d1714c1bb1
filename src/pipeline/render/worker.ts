import { parentPort, workerData } from 'node:worker_threads';
import { withinTime } from '../../diagnostics/time-limit.ts';
import { emptyPage } from '../../plugins/page/facts.ts';
import { describeFailure } from '../../plugins/page/failure.ts';
import { PageRenderer } from '../../plugins/page/render.ts';
import type { Batch, Done, Message, Purpose } from './pool.ts';
import { rendererWithPlugins, type Renderer } from './renderer.ts';

/** Setting a time limit starts a thread, so one limit covers all the pages that begin within this long. */
const sliceMs = 250;

const isShown = (workerData as Purpose) === 'show';
const highlighter = isShown
  ? (await import('../../plugins/code/shiki/highlighter.ts')).createHighlighter()
  : undefined;

let withPlugins: Promise<Renderer> | undefined;

// Each worker takes a batch's next unclaimed job, so none waits on the main thread while Vite keeps that busy.
parentPort?.on('message', (batch: Batch) => {
  if (batch.configFile) void renderWithPlugins(batch, (withPlugins ??= loadPlugins(batch.configFile)));
  else render(batch);
});

function send(message: Message): void {
  parentPort?.postMessage(message);
}

async function loadPlugins(configFile: string): Promise<Renderer> {
  const { readConfigFile } = await import('../../options/config-file.ts');
  const options = await readConfigFile(configFile);
  send('configured');
  return rendererWithPlugins(options);
}

async function renderWithPlugins(
  { first, jobs, settings, next }: Batch,
  loading: Promise<Renderer>,
): Promise<void> {
  const renderer = await loading;
  for (let index = Atomics.add(next, 0, 1); index < jobs.length; index = Atomics.add(next, 0, 1)) {
    const [page] = await Promise.all(renderer.render(jobs.slice(index, index + 1), settings));
    if (page) send({ id: first + index, page });
  }
}

function render({ first, jobs, settings, next }: Batch): void {
  const renderer = new PageRenderer({ ...settings, highlighter });
  let index = Atomics.add(next, 0, 1);
  const finish = (page: Done['page']): void => {
    send({ id: first + index, page });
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
}

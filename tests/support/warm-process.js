// Runs one command after another, as warm-command.js asks. Three things that last for a run of tabtour's are stretched
// to fit.
import { readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';

// The working folder can be set.
registerHooks({
  load(url, context, nextLoad) {
    if (!url.endsWith('/cli/process/working-folder.ts')) return nextLoad(url, context);
    const settable = readFileSync(new URL(url), 'utf8').replace('export const', 'export let');
    const source = `${settable}\nexport const enter = (path) => (workingFolder = path);`;
    return { format: 'module-typescript', source, shortCircuit: true };
  },
});
const { enter } = await import('../../src/cli/process/working-folder.ts');
const { run } = await import('../../src/cli/run.ts');
const { ScratchProject } = await import('../../src/integration/scratch/project.ts');
const { RenderPool } = await import('../../src/pipeline/render/pool.ts');

// All runs share one pool of workers.
const pool = new RenderPool();
const { render } = RenderPool.prototype;
Object.assign(RenderPool.prototype, { render: render.bind(pool), warmUp() {}, close() {} });

// After a fault the command just ends, where this process must wait until Astro has stopped.
let astroAtWork;
const { build } = ScratchProject.prototype;
ScratchProject.prototype.build = function (...args) {
  return (astroAtWork = build.apply(this, args));
};

// Each build listens for the end of the process, to clear up.
process.setMaxListeners(0);

let printed;
for (const name of ['stdout', 'stderr']) {
  process[name].write = (text) => {
    printed[name] += text;
    printed.output += text;
    return true;
  };
}

const usualEnvironment = { ...process.env };

function begin({ cwd, env }) {
  enter(cwd);
  process.chdir(cwd);
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, usualEnvironment, env);
  printed = { stdout: '', stderr: '', output: '' };
}

let server;

const tasks = {
  async tabtour({ args, ...settings }) {
    begin(settings);
    const outcome = { status: await run(args), ...printed };
    await Promise.allSettled([astroAtWork]);
    return outcome;
  },
  async astroBuild(settings) {
    begin(settings);
    await (await import('astro')).build({});
    return printed;
  },
  async astroDev(settings) {
    begin(settings);
    server = await (await import('astro')).dev({ server: { host: '127.0.0.1', port: 0 } });
    return server.address;
  },
  printed: () => printed,
  stop: () => server.stop(),
};

process.on('message', async ({ task, request }) => {
  try {
    process.send({ result: await tasks[task](request) });
  } catch (thrown) {
    process.send({ failure: `${thrown.stack}\n${printed.output}` });
  }
});
process.on('disconnect', () => process.exit());

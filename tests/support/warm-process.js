// Builds one site after another, as builder.js asks.
import { build } from '../../src/cli/build.ts';
import { rememberResolutions } from '../../src/cli/quick-imports.ts';
import { RenderPool } from '../../src/pipeline/render-pool.ts';

rememberResolutions();
// Each build listens for the end of the process, to clear up.
process.setMaxListeners(0);

const pool = new RenderPool();
const lastingPool = { render: (...args) => pool.render(...args), close() {} };

process.on('message', async ({ content, cacheFolder, ...flags }) => {
  process.env.TABTOUR_CACHE_DIR = cacheFolder;
  process.send(await build({ dir: content }, flags, lastingPool));
});
process.on('disconnect', () => process.exit());

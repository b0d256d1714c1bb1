import { run } from './run.ts';

// A reader such as `head` may stop reading early.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

const status = await run(process.argv.slice(2));
// After a fault Astro may still be at work, so the process is ended, once its output has been written.
for (const stream of [process.stdout, process.stderr])
  await new Promise((written) => stream.write('', written));
process.exit(status);

import { setImmediate } from 'node:timers/promises';
import { writeFailure } from '../diagnostics/write-failure.ts';
import { run } from './run.ts';

let failure: Error | undefined;
process.stdout.on('error', (thrown: NodeJS.ErrnoException) => {
  // A reader such as `head` may stop reading early.
  if (thrown.code !== 'EPIPE') failure ??= writeFailure('the standard output', thrown);
});
process.stderr.on('error', () => undefined);

const status = await run(process.argv.slice(2));
// After a fault Astro may still be at work, so the process is ended, once its output has been written.
await new Promise((written) => process.stdout.write('', written));
await setImmediate();
if (failure) console.error(`tabtour: ${failure.message}`);
await new Promise((written) => process.stderr.write('', written));
process.exit(failure ? 2 : status);

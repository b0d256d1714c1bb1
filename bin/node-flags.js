// These are V8's flags, which are no stable interface. `node --v8-options` lists them, and Node 22 and 24 have all.

const forEveryCommand = [
  // V8 would spread short-lived objects over 64 MB in each thread, all of which the system must first provide.
  '--max-semi-space-size=8',
  // It would also start with far less, and collect again and again while the modules load.
  '--min-semi-space-size=8',
  // As many threads for V8's own work as there are cores to spare, where the default is four.
  '--v8-pool-size=0',
];

// V8 would go through the whole heap four times in a build, and free little. The dev server is better off without
// this flag, which lets it grow larger.
const forBuilds = [...forEveryCommand, '--initial-old-space-size=128'];

/** What Node is started with for a command, such as `build`. */
export function nodeFlagsFor(command) {
  return command === 'build' ? forBuilds : forEveryCommand;
}

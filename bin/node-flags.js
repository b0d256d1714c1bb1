/** What the command's Node is started with. docs/performance.md gives the gain. */
export const nodeFlags = [
  // V8 would spread short-lived objects over 64 MB in each thread, all of which the system must first provide.
  '--max-semi-space-size=8',
  // It would also start with far less, and collect again and again while the modules load: 0.04 s more.
  '--min-semi-space-size=8',
  // As many threads for V8's own work as there are cores to spare, where the default is four.
  '--v8-pool-size=0',
];

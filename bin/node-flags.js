/**
 * What the command's Node is started with. V8 would spread short-lived objects over 64 MB in each thread, all of
 * which the system must first provide. docs/performance.md gives the gain.
 */
export const smallYoungGeneration = '--max-semi-space-size=8';

import { setFlagsFromString } from 'node:v8';

// V8's defaults suit a server that runs for days, and a build is over in seconds. Its flags are no stable
// interface: `node --v8-options` lists them, from V8's src/flags/flag-definitions.h.

export const shortRun = [
  // Only code that is very hot pays for being optimised.
  '--invocation-count-for-maglev=5000',
  '--invocation-count-for-maglev-osr=1000',
  '--invocation-count-for-turbofan=1000000',
  '--invocation-count-for-osr=100000',
  // The same for Shiki's regular expression engine, which is WebAssembly.
  '--wasm-tiering-budget=500000000',
  // V8 takes a parser's tokens for long-lived, and keeps them where they cost more to collect.
  '--no-allocation-site-pretenuring',
];

/** Sets V8 up for a short run, in every thread. */
export function setShortRunFlags(): void {
  // These were measured on Node 24. Node 22 lacks the Maglev optimiser, and a later V8 may have other flags.
  if (process.versions.node.startsWith('24.')) for (const flag of shortRun) setFlagsFromString(flag);
}

/** With memory to spare, V8 lets each heap grow fourfold before it collects: too much for a large site or a server. */
export function limitHeapGrowth(): void {
  setFlagsFromString('--heap-growing-percent=30');
}

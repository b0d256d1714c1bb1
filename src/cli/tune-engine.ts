import { setFlagsFromString } from 'node:v8';
import type { SourcePage } from '../source/page.ts';

/** Whether this Node has V8's quicker optimiser, Maglev. */
const hasMaglev = Boolean((process.config.variables as Record<string, unknown>).v8_enable_maglev);

/** Sets V8 up for a build of these pages, in every thread. */
export function tuneEngine(pages: readonly SourcePage[]): void {
  if (pages.length > 1000) collectSooner();
  else if (hasMaglev && pages.every(({ text }) => text.length < 100_000)) {
    // The build is over before the slowest optimiser has paid for itself. This saves 0.7 s on the benchmark's 385 pages.
    setFlagsFromString('--no-turbofan');
    // V8 takes a parser's tokens for long-lived, and keeps them where they cost more to collect. This saves 0.3 s there.
    setFlagsFromString('--no-allocation-site-pretenuring');
  }
}

/**
 * With memory to spare, V8 lets each heap grow fourfold before it collects. That costs 350 MB in a build of 4,000
 * pages, and 300 MB over 500 saves in the dev server.
 */
export function collectSooner(): void {
  setFlagsFromString('--heap-growing-percent=30');
}

import { setImmediate } from 'node:timers/promises';

/**
 * While Vite bundles, this thread often only waits for it. A long task that pauses here between its steps fills
 * those waits, and does not hold Vite up.
 */
export function letViteWork(): Promise<void> {
  return setImmediate();
}

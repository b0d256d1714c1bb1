import { constants } from 'node:os';

/** Dying of a signal would skip the exit handlers, which stop child processes and remove scratch folders. */
export function exitOnSignals(): void {
  // Not `once`: Ctrl-C arrives twice under npm, and the second must not end the process while it is clearing up.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
}

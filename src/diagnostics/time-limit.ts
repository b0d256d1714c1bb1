import { createContext, Script } from 'node:vm';

/** An ordinary page of the largest size takes up to half of this. */
export const secondsForOnePage = 60;

const context = createContext({});
const call = new Script('work()');

/**
 * Runs synchronous work, and throws if it outlasts the limit. Markdown parsers and TextMate grammars have
 * inputs that take quadratic time or worse, and only the engine can interrupt them.
 */
export function withinTime<T>(work: () => T, seconds = secondsForOnePage): T {
  context.work = work;
  return call.runInContext(context, { timeout: seconds * 1000, displayErrors: false }) as T;
}

export function isTimeout(thrown: unknown): boolean {
  return (thrown as { code?: unknown } | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
}

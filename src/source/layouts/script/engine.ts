import variant from '@jitl/quickjs-wasmfile-release-sync';
import { newQuickJSWASMModuleFromVariant, newVariant } from 'quickjs-emscripten-core';

/** What a configuration may use. docs/limits.md states both. */
const limits = { seconds: 5, megabytes: 128 };
export const outOfMemory = `it needs more than ${limits.megabytes} MB of memory`;
/** QuickJS must notice a deep recursion before Node's own stack runs out. */
const stackBytes = 160 * 1024;
const pagesPerMegabyte = 16;

// In WebAssembly, QuickJS cannot add up what it has allocated. So the limit is that of the memory itself.
const wasmMemory = new WebAssembly.Memory({
  initial: 16 * pagesPerMegabyte,
  maximum: limits.megabytes * pagesPerMegabyte,
});
// Projects are read synchronously, and WebAssembly starts asynchronously. This takes about 10 ms.
const quickjs = await newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmMemory }));

/** The memory of an engine is not JavaScript's, and has to be given back. */
const unusedEngines = new FinalizationRegistry((dispose: () => void) => dispose());

/** A JavaScript engine that has nothing of Node's. Only text goes in and out. */
export interface Engine {
  /** Calls the program's function, and runs the promises that follow. It throws if a limit is reached. */
  send(message: string): void;
  dispose(): void;
}

/**
 * Starts a program: the source of a function that is given `ask` and `compile`, and returns the function that takes
 * messages. `ask` leads to `answer`, and is the program's only way out. `compile` evaluates code under a file's name.
 */
export function startEngine(program: string, answer: (question: string) => string): Engine {
  const { send, dispose } = createContext(program, answer);
  const engine: Engine = {
    send,
    dispose() {
      if (unusedEngines.unregister(engine)) dispose();
    },
  };
  unusedEngines.register(engine, dispose, engine);
  return engine;
}

function createContext(
  program: string,
  answer: (question: string) => string,
): { send: Engine['send']; dispose: () => void } {
  let deadline = Infinity;
  let isBroken = false;
  const isLate = (): boolean => secondsUsed() > deadline;
  const runtime = quickjs.newRuntime({ maxStackSizeBytes: stackBytes, interruptHandler: isLate });
  const context = runtime.newContext();

  const ask = context.newFunction('ask', (question) =>
    context.newString(answer(context.getString(question))),
  );
  const compile = context.newFunction('compile', (code, file) =>
    context.evalCode(context.getString(code), context.getString(file), { type: 'global' }),
  );
  const start = context.unwrapResult(context.evalCode(program, 'tabtour', { type: 'global' }));
  const receive = context.unwrapResult(context.callFunction(start, context.undefined, ask, compile));
  for (const handle of [ask, compile, start]) handle.dispose();

  /** Whether the program got to its end. It catches every error but a lack of time or memory. */
  function run(message: string): boolean {
    const called = context
      .newString(message)
      .consume((text) => context.callFunction(receive, context.undefined, text));
    called.dispose();
    if (called.error) return false;
    // One at a time, since promises that only make more of themselves are never interrupted.
    while (runtime.hasPendingJob() && !isLate()) runtime.executePendingJobs(1).dispose();
    return true;
  }

  return {
    send(message) {
      deadline = secondsUsed() + limits.seconds;
      let hasEnded: boolean;
      try {
        hasEnded = run(message);
      } catch (cause) {
        isBroken = true;
        throw new Error('it is nested too deeply, or needs too much memory', { cause });
      }
      if (isLate()) throw new Error(`it ran for more than ${limits.seconds} seconds`);
      if (!hasEnded) throw new Error(outOfMemory);
    },
    dispose() {
      // QuickJS aborts if it is asked to free a runtime that was stopped in mid-call.
      if (isBroken) return;
      for (const each of [receive, context, runtime]) each.dispose();
    },
  };
}

/** The processor's time and not the clock's, so that a busy machine gives the same site as an idle one. */
function secondsUsed(): number {
  const { user, system } = process.threadCpuUsage();
  return (user + system) / 1e6;
}

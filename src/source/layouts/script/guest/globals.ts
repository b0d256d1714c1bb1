import type { Services } from '../host.ts';
import type { Settings } from './main.ts';
import type { StandIns } from './stand-ins.ts';

/** Adds what configurations expect of Node and QuickJS lacks. None of it reaches the machine. */
export function addGlobals(host: Services, standIns: StandIns, { folder }: Settings): void {
  const standIn = (name: string): unknown => standIns.create({ package: name, export: 'default' });
  const nothing = (): void => undefined;
  const soon = (task: () => void): void => void Promise.resolve().then(task);

  class Url {
    #parts: Record<string, string>;

    constructor(url: unknown, base?: { toString(): string }) {
      const unknown = [url, base].find(standIns.originOf);
      this.#parts = host.url(unknown ? 'about:blank' : String(url), unknown ? null : base?.toString());
      if (unknown) return standIn(standIns.originOf(unknown)?.package ?? '') as Url;
      for (const part of Object.keys(this.#parts)) {
        Object.defineProperty(this, part, {
          get: () => this.#parts[part],
          set: (value) => (this.#parts = host.url(this.toString(), null, { [part]: String(value) })),
        });
      }
    }

    get searchParams(): unknown {
      return standIn('URLSearchParams');
    }

    toString(): string {
      return this.#parts.href ?? '';
    }

    toJSON(): string {
      return this.toString();
    }
  }

  const process = {
    env: { NODE_ENV: 'production' },
    argv: ['node', 'generator', 'build'],
    platform: 'linux',
    version: 'v24.0.0',
    versions: { node: '24.0.0' },
    stdout: { write: nothing },
    stderr: { write: nothing },
    cwd: () => folder,
    on: nothing,
    emitWarning: nothing,
    loadEnvFile: nothing,
    nextTick: soon,
    exit() {
      throw new Error('it calls process.exit()');
    },
  };

  Object.assign(globalThis, {
    global: globalThis,
    process,
    URL: Url,
    console: new Proxy({}, { get: () => nothing }),
    queueMicrotask: soon,
    setImmediate: soon,
    setTimeout: soon,
    setInterval: nothing,
    clearTimeout: nothing,
    clearInterval: nothing,
    structuredClone: (value: unknown) => JSON.parse(JSON.stringify(value)) as unknown,
  });
  for (const name of [
    'fetch',
    'Buffer',
    'Intl',
    'URLSearchParams',
    'TextEncoder',
    'TextDecoder',
    'atob',
    'btoa',
    'crypto',
    'performance',
  ])
    Object.assign(globalThis, { [name]: standIn(name) });

  // QuickJS compares code points, which would put a sorted sidebar in another order.
  String.prototype.localeCompare = function (other: string, locale?: string, options?: Intl.CollatorOptions) {
    return host.localeCompare(String(this), String(other), locale, options);
  };
  // What is parsed from an unknown text is unknown too.
  const parseJson = JSON.parse;
  JSON.parse = (text, reviver): unknown => {
    const origin = standIns.originOf(text);
    return origin ? standIns.create(origin) : parseJson(text, reviver);
  };
}

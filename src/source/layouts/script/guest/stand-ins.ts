import type { PackageExport } from '../values.ts';

export interface StandIns {
  create: (origin: PackageExport) => unknown;
  /** Where a stand-in comes from, or a text that holds one. */
  originOf: (value: unknown) => PackageExport | undefined;
  /** The call that last handed an object back. */
  wrapperOf: (value: object) => PackageExport | undefined;
  calls: (PackageExport & { args: unknown[] })[];
}

/** Values for what only a package could give. One has every property, and can be called, awaited and spread. */
export function createStandIns(): StandIns {
  const origins = new WeakMap<object, PackageExport>();
  const wrappers = new WeakMap<object, PackageExport>();
  const calls: StandIns['calls'] = [];
  /** In a text, a stand-in is its package's name between two of these. */
  const mark = '\uFDD0';

  function originOf(value: unknown): PackageExport | undefined {
    if (typeof value === 'function') return origins.get(value);
    if (typeof value !== 'string' || !value.includes(mark)) return undefined;
    return { package: value.split(mark)[1] ?? '', export: 'default' };
  }

  function call(origin: PackageExport, args: unknown[]): unknown {
    const [first] = args;
    // `defineConfig` and `withPlugin` may also wrap a function that gives the configuration.
    const wrapsFunction = typeof first === 'function' && /^(?:define|with)/.test(origin.export);
    if (!wrapsFunction && (typeof first !== 'object' || first === null)) return create(origin, 'result');
    wrappers.set(first, origin);
    return first;
  }

  /** A `result` may be a promise, so it has a `then`. That gives a `settled` one, which must have none. */
  function create(origin: PackageExport, kind: 'module' | 'export' | 'result' | 'settled'): unknown {
    const isImported = kind === 'module' || kind === 'export';
    const onCall = (args: unknown[]): unknown => {
      if (!isImported) return create(origin, 'result');
      calls.push({ ...origin, args });
      return call(origin, args);
    };
    // A bound function can be constructed, and has no property that a proxy must report truthfully.
    const standIn = new Proxy(function () {}.bind(null), {
      get(_, key) {
        if (key === Symbol.toPrimitive) return () => mark + origin.package + mark;
        if (key === Symbol.iterator) return () => [create(origin, 'settled')].values();
        if (typeof key === 'symbol' || key === 'toJSON') return undefined;
        if (key === 'then') {
          if (kind !== 'result') return undefined;
          return (next: (value: unknown) => unknown) => Promise.resolve(create(origin, 'settled')).then(next);
        }
        if (!isImported) return create(origin, 'result');
        const name = origin.export === 'default' ? key : `${origin.export}.${key}`;
        return create({ ...origin, export: name }, 'export');
      },
      set: () => true,
      apply: (_, __, args: unknown[]) => onCall(args),
      construct(_, args: unknown[]) {
        onCall(args);
        return create(origin, 'settled') as object;
      },
    });
    origins.set(standIn, origin);
    return standIn;
  }

  return {
    create: (origin) => create(origin, 'module'),
    originOf,
    wrapperOf: (value) => wrappers.get(value),
    calls,
  };
}

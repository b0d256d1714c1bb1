import type { CompiledModule } from '../compile.ts';
import type { Services } from '../host.ts';
import type { StandIns } from './stand-ins.ts';

type Exports = Record<string, unknown>;

interface Module {
  exports: Exports;
  /** Settles when a module that awaits something, or imports one that does, has run. */
  ready?: Promise<unknown>;
}

export interface Modules {
  /** A file's default export. */
  run: (file: string) => Promise<unknown>;
  createRequire: (file: string) => unknown;
  /** The packages that were asked for. */
  packages: Set<string>;
}

/** Loads the project's modules, in the form that compile.ts gives them. */
export function createModules(
  host: Services,
  standIns: StandIns,
  packageNamed: (name: string) => unknown,
  compile: (code: string, file: string) => (scope: object) => () => unknown,
): Modules {
  const modules = new Map<string, Module>();
  const packages = new Set<string>();
  const unread = (path: string): Exports =>
    standIns.create({ package: host.nameOf(path), export: 'default' }) as Exports;

  function load(specifier: string, importer: string): Module {
    const origin = standIns.originOf(specifier);
    if (origin) return { exports: standIns.create(origin) as Exports };
    const found = host.resolve(specifier, importer);
    if ('file' in found) return modules.get(found.file) ?? start(found.file);
    if ('outside' in found) return { exports: unread(found.outside) };
    if ('missing' in found)
      throw Object.assign(new Error(`there is no file '${specifier}' to import`), {
        code: 'MODULE_NOT_FOUND',
      });
    packages.add(found.package);
    return { exports: packageNamed(found.package) as Exports };
  }

  function exportOf({ exports }: Module, name: string): unknown {
    if (name === 'default') return exports?.__esModule ? exports.default : exports;
    if (name !== '*') return exports[name];
    return exports?.__esModule ? exports : { ...exports, default: exports };
  }

  function createRequire(
    file: string,
  ): ((specifier: string) => unknown) & { resolve(specifier: string): string } {
    const resolve = (specifier: string): string => {
      // The path of a missing file is given too, since it may be a stylesheet or the like, of no use here.
      const [found = specifier] = Object.values<string>(host.resolve(specifier, file));
      return found;
    };
    return Object.assign((specifier: string) => load(specifier, file).exports, { resolve, cache: {} });
  }

  function start(file: string): Module {
    const { module: compiled, data } = host.load(file);
    const module: Module = { exports: compiled ? {} : data === undefined ? unread(file) : (data as Exports) };
    modules.set(file, module);
    if (!compiled) return module;

    const scope = scopeOf(file, module);
    const waits = link(file, compiled, scope);
    const run = (): unknown => {
      for (const specifier of compiled.exportsAllOf) {
        const { exports } = load(specifier, file);
        const names = Object.keys(exports).filter((name) => name !== 'default');
        defineExports(
          module,
          names.map((name) => [name, () => exports[name]]),
        );
      }
      return compile(compiled.code, file)(scope).call(module.exports);
    };
    if (waits.length > 0) module.ready = Promise.all(waits).then(run);
    else if (compiled.isAsync) module.ready = run() as Promise<unknown>;
    else run();
    return module;
  }

  /** Loads a module's imports into its scope, and gives the promises of those that have yet to finish. */
  function link(file: string, { imports }: CompiledModule, scope: object): Promise<unknown>[] {
    return imports.flatMap(({ specifier, line, names }) => {
      try {
        const other = load(specifier, file);
        for (const { local, imported } of names)
          Object.defineProperty(scope, local, { get: () => exportOf(other, imported), configurable: true });
        return other.ready ?? [];
      } catch (thrown) {
        // The import is no longer a statement of the module's, so the stack would not name it.
        if (thrown instanceof Error) thrown.stack += `    at import (${file}:${line}:1)\n`;
        throw thrown;
      }
    });
  }

  function defineExports({ exports }: Module, getters: [string, () => unknown][]): void {
    Object.defineProperty(exports, '__esModule', { value: true, configurable: true });
    for (const [name, get] of getters)
      Object.defineProperty(exports, name, { get, enumerable: true, configurable: true });
  }

  function scopeOf(file: string, module: Module): object {
    const folder = host.path('dirname', [file], false);
    const require = createRequire(file);
    return {
      __proto__: null,
      module,
      require,
      exports: module.exports,
      __filename: file,
      __dirname: folder,
      __exports: module.exports,
      __export: (getters: [string, () => unknown][]) => defineExports(module, getters),
      __imported: (specifier: string, name: string) => exportOf(load(specifier, file), name),
      async __import(specifier: unknown) {
        const other = load(String(specifier), file);
        await other.ready;
        return exportOf(other, '*');
      },
      __meta: {
        url: host.pathToFileURL(file),
        filename: file,
        dirname: folder,
        env: { MODE: 'production', PROD: true, DEV: false },
        resolve: (specifier: string) =>
          specifier.startsWith('.') ? host.pathToFileURL(require.resolve(specifier)) : specifier,
      },
    };
  }

  return {
    async run(file) {
      const module = start(file);
      await module.ready;
      // A module of sidebars may have named exports only.
      return exportOf(module, 'default') ?? module.exports;
    },
    createRequire,
    packages,
  };
}

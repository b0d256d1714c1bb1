import type { FileKind } from '../../../files/files.ts';
import type { Services } from '../host.ts';
import type { StandIns } from './stand-ins.ts';

type Functions = Record<string, unknown>;

/** The functions of `node:fs` that read. A path outside the project gives a stand-in. */
export function createFileSystem(
  host: Services,
  standIns: StandIns,
): { sync: Functions; promises: Functions } {
  interface ListOptions {
    withFileTypes?: boolean;
    recursive?: boolean;
  }

  const pathOf = (path: unknown): string =>
    path instanceof URL || String(path).startsWith('file:') ? host.fileURLToPath(String(path)) : String(path);
  const join = (folder: string, name: string): string => String(host.path('join', [folder, name], false));

  function reading<Options>(
    read: (path: string, options?: Options) => unknown,
  ): (path: unknown, options?: Options) => unknown {
    return (written, options) => {
      const path = pathOf(written);
      const origin = standIns.originOf(path);
      if (origin) return standIns.create(origin);
      if (host.isOutside(path)) return standIns.create({ package: host.nameOf(path), export: 'default' });
      const result = read(path, options);
      if (result !== undefined) return result;
      throw Object.assign(new Error(`there is no file or folder '${host.nameOf(path)}'`), { code: 'ENOENT' });
    };
  }

  function statsOf(kind: FileKind): Functions {
    return {
      isFile: () => kind === 'file',
      isDirectory: () => kind === 'folder',
      isSymbolicLink: () => kind === 'link',
      mtime: new Date(0),
      mtimeMs: 0,
    };
  }

  function list(folder: string, options?: ListOptions, prefix = ''): unknown[] | undefined {
    return host.list(folder)?.flatMap(({ name, kind }) => {
      const entry = options?.withFileTypes
        ? { ...statsOf(kind), name, parentPath: folder, path: folder }
        : join(prefix, name);
      const enters = options?.recursive && kind === 'folder' && name !== 'node_modules';
      return [entry, ...((enters && list(join(folder, name), options, join(prefix, name))) || [])];
    });
  }

  const readFile = reading((path) => host.read(path));
  const stat = reading((path) => {
    const kind = host.kindOf(path);
    return kind && statsOf(kind);
  });
  const functions: Record<string, (path: unknown, options?: ListOptions) => unknown> = {
    readFile,
    stat,
    lstat: stat,
    access: stat,
    readdir: reading(list),
    realpath: reading((path) => host.kindOf(path) && host.path('resolve', [path], false)),
    exists: (path) => host.kindOf(pathOf(path)) !== undefined,
    // These two are those of the package fs-extra.
    pathExists: (path) => host.kindOf(pathOf(path)) !== undefined,
    readJson: (path) => JSON.parse(readFile(path) as string) as unknown,
  };

  const sync: Functions = {};
  const promises: Functions = {};
  for (const [name, run] of Object.entries(functions)) {
    sync[`${name}Sync`] = run;
    promises[name] = (path: unknown, options?: ListOptions) =>
      new Promise((resolve) => resolve(run(path, options)));
  }
  return { sync, promises };
}

import type { Services } from '../host.ts';
import type { createFileSystem } from './file-system.ts';
import type { Settings } from './main.ts';
import type { StandIns } from './stand-ins.ts';

type Members = Record<string, unknown>;

/**
 * Gives a package's exports by its name. The few functions that a configuration's own values pass through really
 * work, and every other is a stand-in.
 */
export function createPackages(
  host: Services,
  standIns: StandIns,
  fs: ReturnType<typeof createFileSystem>,
  createRequire: (file: string) => unknown,
  { separator }: Settings,
): (name: string) => unknown {
  const isMap = (value: unknown): value is Members =>
    typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

  /** The later value wins. Two lists are joined, or else merged item by item. */
  function merge(under: unknown, over: unknown, joinsLists: boolean): unknown {
    if (Array.isArray(under) && Array.isArray(over)) {
      if (joinsLists) return under.concat(over);
      const length = Math.max(under.length, over.length);
      return Array.from({ length }, (_, index) => merge(under[index], over[index], joinsLists));
    }
    if (!isMap(under) || !isMap(over)) return over ?? under;
    const merged = { ...under };
    for (const [key, value] of Object.entries(over)) merged[key] = merge(under[key], value, joinsLists);
    return merged;
  }
  const mergeTwo = (under: unknown, over: unknown): unknown => merge(under, over, true);
  const mergeInto = (target: object, ...others: unknown[]): object =>
    Object.assign(
      target,
      others.reduce((under, over) => merge(under, over, false), target),
    );
  const defu = (...maps: unknown[]): unknown => maps.reduceRight(mergeTwo);

  function pathModule(isPosix: boolean): Members {
    const names = [
      'basename',
      'dirname',
      'extname',
      'format',
      'isAbsolute',
      'join',
      'normalize',
      'parse',
      'relative',
      'resolve',
    ];
    const members: Members = { sep: isPosix ? '/' : separator };
    for (const name of names) {
      members[name] = (...args: unknown[]) =>
        host.path(
          name,
          args.filter((each) => each !== undefined),
          isPosix,
        );
    }
    return members;
  }

  const parseYaml = (text: string): unknown => (standIns.originOf(text) ? text : host.parseYaml(text));
  function frontMatter(text: string): unknown {
    if (standIns.originOf(text)) return text;
    const [whole = '', yaml = ''] = /^---.*\n([\s\S]*?)^---.*\n?/my.exec(text) ?? [];
    return { data: host.parseYaml(yaml) ?? {}, content: text.slice(whole.length) };
  }

  const working: Record<string, object> = {
    'node:path': { ...pathModule(false), posix: pathModule(true) },
    'node:path/posix': pathModule(true),
    'node:url': {
      URL,
      fileURLToPath: (url: unknown) => host.fileURLToPath(String(url)),
      pathToFileURL: (path: string) => new URL(host.pathToFileURL(path)),
    },
    'node:module': {
      createRequire: (file: unknown) =>
        createRequire(String(file).startsWith('file:') ? host.fileURLToPath(String(file)) : String(file)),
    },
    'node:process': process,
    'node:fs': { ...fs.sync, promises: fs.promises },
    'node:fs/promises': fs.promises,
    'fs-extra': { ...fs.sync, ...fs.promises },
    'js-yaml': { load: parseYaml, safeLoad: parseYaml },
    yaml: { parse: parseYaml },
    'gray-matter': frontMatter,
    vite: { mergeConfig: mergeTwo, loadEnv: () => ({}) },
    vitepress: { mergeConfig: mergeTwo, loadEnv: () => ({}) },
    deepmerge: mergeTwo,
    defu: Object.assign(defu, { defu }),
    lodash: { merge: mergeInto },
    'lodash-es': { merge: mergeInto },
    'lodash.merge': mergeInto,
    'lodash/merge': mergeInto,
  };

  return (name) => {
    const standIn = standIns.create({ package: name, export: 'default' }) as Members;
    const members = Object.hasOwn(working, name) ? working[name] : undefined;
    if (!members) return standIn;
    const exports: object = new Proxy(members, {
      get(_, key): unknown {
        if (key === 'default') return exports;
        return Reflect.get(key in members ? members : standIn, key);
      },
    });
    return exports;
  };
}

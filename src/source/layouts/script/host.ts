import { isBuiltin } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parse as parseYaml } from 'yaml';
import type { TextFile } from '../../files/decode.ts';
import type { FileKind, FolderEntry } from '../../files/files.ts';
import { relativePath } from '../../files/paths.ts';
import { parseSettings } from '../settings-file.ts';
import { compileModule, SyntaxFault, type Compilation, type CompiledModule } from './compile.ts';
import type { ProjectFiles } from './project-files.ts';
import { resolveImport, type Resolved } from './resolve.ts';

/** What the host has seen of one evaluation. */
export interface Loaded {
  modules: Map<string, TextFile & Partial<Pick<Compilation, 'sourceLine'>>>;
  /** The paths outside the project that the script asked for. */
  refused: string[];
  syntaxFaults: SyntaxFault[];
}

/** All that code in the sandbox can ask for. Arguments and results travel as JSON. */
export interface Services {
  resolve: (specifier: string, importer: string) => Resolved;
  /** A module's code, or its value if it is data. Neither, for a file such as an image. */
  load: (file: string) => { module?: CompiledModule; data?: unknown };
  isOutside: (path: string) => boolean;
  kindOf: (path: string) => FileKind | undefined;
  read: (file: string) => string | undefined;
  list: (folder: string) => FolderEntry[] | undefined;
  /** Calls a function of `node:path`. */
  path: (name: string, args: unknown[], isPosix: boolean) => unknown;
  /** The parts of a URL, after one of them is changed. */
  url: (url: string, base?: string | null, change?: Record<string, string>) => Record<string, string>;
  fileURLToPath: (url: string) => string;
  pathToFileURL: (path: string) => string;
  parseYaml: (text: string) => unknown;
  localeCompare: (
    a: string,
    b: string,
    locale?: string | null,
    options?: Intl.CollatorOptions | null,
  ) => number;
  /** A path as messages give it. */
  nameOf: (path: string) => string;
}

const pathFunctions = [
  'basename',
  'dirname',
  'extname',
  'format',
  'isAbsolute',
  'join',
  'normalize',
  'parse',
] as const;
const urlParts = [
  'href',
  'origin',
  'protocol',
  'host',
  'hostname',
  'port',
  'pathname',
  'search',
  'hash',
] as const;

/** `folder` is what the script takes for its working folder. */
export function createServices(files: ProjectFiles, folder: string, loaded: Loaded): Services {
  const absolute = (written: string): string => path.resolve(folder, written);
  const nameOf = (written: string): string => relativePath(folder, absolute(written));
  return {
    nameOf,
    resolve(specifier, importer) {
      if (isBuiltin(specifier)) return { package: specifier.replace(/^(?:node:)?/, 'node:') };
      const resolved = resolveImport(
        files,
        specifier.startsWith('file:') ? fileURLToPath(specifier) : specifier,
        importer,
      );
      if ('outside' in resolved) loaded.refused.push(nameOf(resolved.outside));
      return resolved;
    },
    load(file) {
      if (!/\.(?:[cm]?[jt]s|[jt]sx|json|ya?ml)$/.test(file)) return {};
      const source = { file, text: files.read(file) ?? '' };
      loaded.modules.set(file, source);
      try {
        if (/\.(?:json|ya?ml)$/.test(file)) return { data: readData(source) ?? null };
        const compilation = compileModule(source);
        loaded.modules.set(file, { ...source, ...compilation });
        return { module: compilation.module };
      } catch (thrown) {
        if (thrown instanceof SyntaxFault) loaded.syntaxFaults.push(thrown);
        throw thrown;
      }
    },
    isOutside(written) {
      const isOutside = files.isOutside(absolute(written));
      if (isOutside) loaded.refused.push(nameOf(written));
      return isOutside;
    },
    kindOf: (written) => files.kindOf(absolute(written)),
    read: (written) => files.read(absolute(written)),
    list: (written) => files.list(absolute(written)),
    path(name, args, isPosix) {
      const system = isPosix ? path.posix : path;
      // These two would start from tabtour's own working folder.
      const resolve = (...parts: unknown[]): string => system.resolve(folder, ...parts.map(String));
      if (name === 'resolve') return resolve(...args);
      if (name === 'relative') return system.relative(resolve(args[0]), resolve(args[1]));
      const known = pathFunctions.find((each) => each === name);
      return known && (Reflect.apply(system[known].bind(system), undefined, args) as unknown);
    },
    url(written, base, change = {}) {
      const url = new URL(written, base ?? undefined);
      for (const part of urlParts) if (part !== 'origin' && part in change) url[part] = String(change[part]);
      return Object.fromEntries(urlParts.map((part) => [part, url[part]]));
    },
    fileURLToPath: (url) => fileURLToPath(url),
    pathToFileURL: (written) => pathToFileURL(absolute(written)).href,
    parseYaml: (text) => parseYaml(text, { logLevel: 'error', merge: true }) as unknown,
    localeCompare: (a, b, locale, options) => a.localeCompare(b, locale ?? 'en', options ?? undefined),
  };
}

function readData(source: TextFile): unknown {
  const { value, diagnostics } = parseSettings(source, '1.2');
  const fault = diagnostics.find(({ severity }) => severity === 'error');
  if (fault) throw new SyntaxFault(fault.message, fault);
  return value;
}

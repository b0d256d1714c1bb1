/**
 * The code of this folder runs inside QuickJS, and gets there as the text of its functions. So each file is one
 * function that uses only its arguments, and the language's own globals.
 */
import type { Services } from '../host.ts';
import type { Encoded } from '../values.ts';
import { createEncoder, type GuestFunction } from './encode.ts';
import { createFileSystem } from './file-system.ts';
import { addGlobals } from './globals.ts';
import { createModules } from './modules.ts';
import { createPackages } from './packages.ts';
import { createStandIns } from './stand-ins.ts';

export interface Settings {
  /** The script's working folder. */
  folder: string;
  /** What parts a path on this system. */
  separator: string;
}

/** Asks for a file's default export, or for a call of a function that an earlier reply held. */
export type Request = ({ file: string } | { function: number }) & { args: unknown[] };

export type Reply = { value: Encoded } | { failure: string; stack: string };

const parts = { createEncoder, createFileSystem, addGlobals, createModules, createPackages, createStandIns };

function main(
  use: typeof parts,
  settings: Settings,
  ask: (question: string) => string,
  compile: Parameters<typeof createModules>[3],
): (request: string) => void {
  const { parse, stringify } = JSON;
  // A stand-in is a function, and as text it keeps its mark through `path.join`.
  const asText = (_: string, value: unknown): unknown =>
    typeof value === 'function' ? String(value) : value;
  const host = new Proxy({} as Services & { reply(reply: Reply): void }, {
    get:
      (_, name) =>
      (...args: unknown[]) => {
        const { value, failure } = parse(ask(stringify([name, ...args], asText))) as {
          value?: unknown;
          failure?: string;
        };
        if (failure !== undefined) throw new Error(failure);
        return value;
      },
  });
  const standIns = use.createStandIns();
  use.addGlobals(host, standIns, settings);
  const fs = use.createFileSystem(host, standIns);
  const modules = use.createModules(host, standIns, (name) => packageNamed(name), compile);
  const packageNamed = use.createPackages(host, standIns, fs, modules.createRequire, settings);
  const functions: GuestFunction[] = [];
  const encode = use.createEncoder(standIns, functions);

  async function serve(request: Request): Promise<unknown> {
    if ('function' in request) return functions[request.function]?.(...request.args);
    const exported = await modules.run(request.file);
    const isCalled = typeof exported === 'function' && !standIns.originOf(exported);
    const value = await (isCalled ? (exported as GuestFunction)(...request.args) : exported);
    return { value, calls: standIns.calls, packages: [...modules.packages] };
  }

  return (request) => {
    serve(parse(request) as Request)
      .then((value) => host.reply({ value: encode(value) }))
      .catch((thrown: unknown) => {
        // With no memory left for an error, QuickJS throws null.
        if (thrown === null) return host.reply({ failure: 'out of memory', stack: '' });
        const { message, stack = '' } =
          thrown instanceof Error ? thrown : new Error(`it throws ${stringify(thrown)}`);
        host.reply({ failure: message, stack });
      });
  };
}

/** The program for `startEngine`. */
export function guestProgram(settings: Settings): string {
  const members = Object.entries(parts).map(([name, part]) => `${name}: ${String(part)}`);
  return `(ask, compile) => (${String(main)})({ ${members.join()} }, ${JSON.stringify(settings)}, ask, compile)`;
}

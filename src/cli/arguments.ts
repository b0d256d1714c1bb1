import { parseArgs } from 'node:util';
import { UsageError } from '../diagnostics/failures.ts';
import { nearest } from '../diagnostics/nearest.ts';
import { layoutNames, type LayoutName } from '../options/layout-names.ts';
import { commands, type Command } from './command-list.ts';

export interface Call {
  command?: string;
  dir?: string;
  /** A flag that takes no value is present as ''. */
  flags: Map<string, string>;
  /** Every value of each flag, for those that may be repeated. `flags` has only the last. */
  repeated: Map<string, string[]>;
}

const everywhere: Command['flags'] = { help: { help: '' }, version: { help: '' } };

export function readCall(args: string[]): Call {
  if (args[0] === 'help') return readCall([...args.slice(1), '--help']);
  const name = args[0]?.startsWith('-') ? undefined : args[0];
  if (name !== undefined && !Object.hasOwn(commands, name)) {
    const guess = name === 'serve' ? 'dev' : nearest(name, Object.keys(commands));
    throw new UsageError(
      `there is no command '${name}'. ${guess ? `Did you mean '${guess}'?` : 'See `tabtour --help`.'}`,
    );
  }
  const command = name === undefined ? undefined : commands[name];
  const known = new Map(Object.entries({ ...command?.flags, ...everywhere }));
  const caller = `tabtour${name ? ` ${name}` : ''}`;

  const options = Object.fromEntries(
    [...known].map(([flag, { value }]) => [flag, { type: value ? 'string' : 'boolean' } as const]),
  );
  const { tokens, positionals } = parseArgs({
    args: args.slice(name ? 1 : 0),
    options: { ...options, help: { type: 'boolean', short: 'h' }, version: { type: 'boolean', short: 'v' } },
    strict: false,
    tokens: true,
  });

  const flags = new Map<string, string>();
  const repeated = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const flag = known.get(token.name);
    if (!flag) {
      const guess = nearest(token.name, known.keys());
      throw new UsageError(
        `${caller} has no flag ${token.rawName}. ${guess ? `Did you mean --${guess}?` : `See \`${caller} --help\`.`}`,
      );
    }
    if (flag.value && (!token.value || token.value.startsWith('--')))
      throw new UsageError(`${token.rawName} needs a value: ${token.rawName} ${flag.value}`);
    if (!flag.value && token.value !== undefined) throw new UsageError(`${token.rawName} takes no value`);
    flags.set(token.name, token.value ?? '');
    if (token.value) repeated.set(token.name, [...(repeated.get(token.name) ?? []), token.value]);
  }

  const extra = positionals[command?.argument ? 1 : 0];
  if (extra !== undefined && !flags.has('help'))
    throw new UsageError(`${caller} does not expect '${extra}'. See \`${caller} --help\`.`);
  return { command: name, dir: positionals[0], flags, repeated };
}

export function readPort(written: string | undefined): number | undefined {
  if (written === undefined) return undefined;
  if (/^\d+$/.test(written) && Number(written) <= 65535) return Number(written);
  throw new UsageError(`--port is '${written}'; expected a number from 0 to 65535`);
}

export function readLayoutName(written: string | undefined): LayoutName | undefined {
  const name = layoutNames.find((candidate) => candidate === written?.toLowerCase());
  if (name || written === undefined) return name;
  const guess = nearest(written, layoutNames);
  const advice = guess ? ` Did you mean '${guess}'?` : '';
  throw new UsageError(`--from is '${written}'; expected ${layoutNames.join(', ')}.${advice}`);
}

export function readVariables(written: string[] = []): [name: string, value: string][] {
  return written.map((setting) => {
    const equals = setting.indexOf('=');
    if (equals < 1) throw new UsageError(`--var is '${setting}'; expected NAME=VALUE`);
    return [setting.slice(0, equals), setting.slice(equals + 1)];
  });
}

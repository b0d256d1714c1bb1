import type { Encoded } from '../values.ts';
import type { StandIns } from './stand-ins.ts';

export type GuestFunction = (...args: unknown[]) => unknown;

/** Gives the function that readies a value for JSON. Functions are kept in `functions`, and go by their index. */
export function createEncoder(standIns: StandIns, functions: GuestFunction[]): (value: unknown) => Encoded {
  const enclosing = new Set<unknown>();

  function encodeObject(value: object): Encoded {
    if (value instanceof RegExp) return { pattern: value.source, flags: value.flags };
    if (value instanceof URL || value instanceof Date) return value.toJSON();
    const wrapper = standIns.wrapperOf(value);
    if (Array.isArray(value)) return { items: Array.from(value, encode), wrapper };
    return { entries: Object.entries(value).map(([key, each]) => [key, encode(each)]), wrapper };
  }

  function encode(value: unknown): Encoded {
    const standIn = standIns.originOf(value);
    if (standIn) return { standIn };
    if (typeof value === 'function')
      return { function: functions.push(value as GuestFunction) - 1, name: value.name };
    if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
    if (typeof value === 'number') return { number: String(value) };
    if (typeof value !== 'object' || enclosing.has(value)) return {};
    enclosing.add(value);
    try {
      return encodeObject(value);
    } finally {
      enclosing.delete(value);
    }
  }

  return encode;
}

import { toValue } from 'liquidjs';
import { entriesAsTyped, isRecord } from '../../front-matter/as-typed.ts';
import { Time } from './time.ts';

/**
 * A number that JavaScript would not print as Ruby does: `3.0`, or one typed otherwise than it is printed, as `3.10`.
 * Any other number is a plain one. The five comparisons are how liquidjs's `case` knows a value of our own.
 */
export class RubyNumber {
  readonly value: number;
  readonly isFloat: boolean;
  readonly #onPrint: ((printed: string) => void) | undefined;

  constructor(value: number, isFloat: boolean, onPrint?: (printed: string) => void) {
    this.value = value;
    this.isFloat = isFloat;
    this.#onPrint = onPrint;
  }

  /** Its text, for a comparison that no reader sees. */
  get text(): string {
    return this.isFloat && Number.isInteger(this.value) ? this.value.toFixed(1) : String(this.value);
  }

  toString(): string {
    this.#onPrint?.(this.text);
    return this.text;
  }

  valueOf(): number {
    return this.value;
  }

  toJSON(): number {
    return this.value;
  }

  equals(other: unknown): boolean {
    return this.value === numberOf(other);
  }

  gt(other: unknown): boolean {
    return this.value > (numberOf(other) ?? NaN);
  }

  geq(other: unknown): boolean {
    return this.equals(other) || this.gt(other);
  }

  lt(other: unknown): boolean {
    return this.value < (numberOf(other) ?? NaN);
  }

  leq(other: unknown): boolean {
    return this.equals(other) || this.lt(other);
  }
}

export function floatOf(value: number): number | RubyNumber {
  return Number.isInteger(value) ? new RubyNumber(value, true) : value;
}

export function numberOf(value: unknown): number | undefined {
  if (value instanceof RubyNumber) return value.value;
  return typeof value === 'number' ? value : undefined;
}

export function isNil(value: unknown): boolean {
  return toValue(value) === undefined || toValue(value) === null;
}

export function isMap(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && !(value instanceof RubyNumber) && !(value instanceof Time);
}

/** A map's keys and values, in the order in which they were typed. */
export function pairsOf(map: Record<string, unknown>): [unknown, unknown][] {
  return Symbol.iterator in map ? [...(map as Iterable<[unknown, unknown]>)] : Object.entries(map);
}

/** A value as Liquid prints it. */
export function textOf(input: unknown): string {
  const value: unknown = toValue(input);
  if (Array.isArray(value)) return value.map(textOf).join('');
  if (typeof value === 'string') return value;
  if (value instanceof RubyNumber || value instanceof Time) return value.toString();
  return isNil(value) ? '' : JSON.stringify(value);
}

/** A value's text, for a comparison that no reader sees. */
export function unprintedText(value: unknown): string {
  return value instanceof RubyNumber ? value.text : textOf(value);
}

/** Ruby's `<=>`. Nothing, for two values that have no order. */
export function compare(a: unknown, b: unknown): number | undefined {
  if (typeof a === 'string' && typeof b === 'string') return Number(a > b) - Number(a < b);
  if (Array.isArray(a) && Array.isArray(b)) {
    const orders = a.slice(0, b.length).map((item, index) => compare(item, b[index]));
    return orders.every((order) => order === 0) ? a.length - b.length : orders.find((order) => order !== 0);
  }
  if (a instanceof Time && b instanceof Time) return a.ms - b.ms;
  // Posts and the pages of a collection go by date, and then by path.
  if (isMap(a) && isMap(b)) return compare([a.date, a.path], [b.date, b.path]);
  const [left, right] = [numberOf(a), numberOf(b)];
  return left === undefined || right === undefined ? undefined : left - right;
}

/** Makes a map of Liquid's. `for` takes its pairs in the order given, which an object cannot keep for number keys. */
export function mapOf(pairs: [unknown, unknown][]): Record<string, unknown> {
  const map = Object.fromEntries(pairs.map(([key, value]) => [unprintedText(key), value]));
  Object.defineProperty(map, Symbol.iterator, { value: () => pairs.values() });
  if (!Object.hasOwn(map, 'first')) Object.defineProperty(map, 'first', { value: pairs[0] });
  return map;
}

/** Turns data from YAML into the values that Ruby reads there. */
export type ReadValues = (data: Record<string, unknown>) => Record<string, unknown>;

/** `onMisprint` is told whenever a number is printed otherwise than it was typed. */
export function createValueReader(
  zone: string,
  onMisprint: (typed: string, printed: string) => void,
): ReadValues {
  function read(value: unknown, typed?: string): unknown {
    if (Array.isArray(value)) return entriesAsTyped(value).map((entry) => read(entry.value, entry.valueText));
    if (value instanceof Date) return Time.at(value.getTime(), zone);
    if (isMap(value)) return readMap(value);
    if (typed === undefined) return value;
    if (typeof value !== 'number') return Time.ofTimestamp(typed, zone) ?? value;
    // To Ruby, a leading zero means octal, and `08` is text.
    if (/^0\d*[89]\d*$/.test(typed)) return typed;
    const number = /^0[0-7]+$/.test(typed) ? parseInt(typed, 8) : value;
    const isFloat = typed.includes('.');
    if (new RubyNumber(number, isFloat).text === typed) return isFloat ? floatOf(number) : number;
    return new RubyNumber(number, isFloat, (printed) => onMisprint(typed, printed));
  }

  function readMap(map: Record<string, unknown>): Record<string, unknown> {
    return mapOf(
      entriesAsTyped(map).map(({ key, keyText, value, valueText }) => [
        keyText && Number.isFinite(Number(key)) ? read(Number(key), keyText) : key,
        read(value, valueText),
      ]),
    );
  }

  return readMap;
}

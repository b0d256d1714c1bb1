/**
 * JavaScript cannot tell `3.0` from `3`, and puts a map's number keys in rising order. Liquid prints both as they
 * were typed. So each map and list that is read from YAML has notes beside it, and is plain data to all other code.
 */

/** A number or a timestamp without quotes, while its YAML is being read. */
export class Unquoted {
  readonly value: unknown;
  readonly text: string;

  constructor(value: unknown, text: string) {
    this.value = value;
    this.text = text;
  }
}

export interface TypedEntry {
  key: string;
  value: unknown;
  /** The key as typed, if it is a number. */
  keyText?: string;
  /** The value as typed, if it is a number or a timestamp without quotes. */
  valueText?: string;
}

const notes = new WeakMap<object, Map<string, TypedEntry>>();

/** The entries of a map or list, in the order in which they were typed. */
export function entriesAsTyped(container: object): TypedEntry[] {
  const noted = notes.get(container);
  const values = new Map<string, unknown>(Object.entries(container));
  const keys = new Set([...(noted?.keys() ?? []), ...values.keys()]);
  return [...keys]
    .filter((key) => values.has(key))
    .map((key) => {
      const note = noted?.get(key);
      const value = values.get(key);
      return note && note.value === value ? note : { key, value };
    });
}

/** Makes plain data of a tree of `Map`s, arrays and `Unquoted` scalars, and keeps the notes. */
export function toPlainData(tree: unknown): unknown {
  if (tree instanceof Unquoted) return tree.value;
  if (!(tree instanceof Map || Array.isArray(tree))) return tree;
  const textOf = (scalar: unknown): string | undefined =>
    scalar instanceof Unquoted ? scalar.text : undefined;
  const entries = [...(tree as Map<unknown, unknown> | unknown[]).entries()].map(([key, value]) => ({
    key: nameOfKey(toPlainData(key)),
    value: toPlainData(value),
    keyText: textOf(key),
    valueText: textOf(value),
  }));
  if (tree instanceof Map) return mapOf(entries);
  const values = entries.map(({ value }) => value);
  return withNotes(values, entries);
}

/** Merges two maps and the maps within them. `over` wins. */
export function mergeMaps(
  under: Record<string, unknown>,
  over: Record<string, unknown>,
): Record<string, unknown> {
  const merged = entriesAsTyped(over).map((entry) => {
    const earlier = Object.hasOwn(under, entry.key) ? under[entry.key] : undefined;
    return isRecord(earlier) && isRecord(entry.value)
      ? { ...entry, value: mergeMaps(earlier, entry.value) }
      : entry;
  });
  return mapOf([...entriesAsTyped(under), ...merged]);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function nameOfKey(key: unknown): string {
  if (key === null) return '';
  return typeof key === 'string' ? key : typeof key === 'number' ? String(key) : JSON.stringify(key);
}

function mapOf(entries: TypedEntry[]): Record<string, unknown> {
  return withNotes(Object.fromEntries(entries.map(({ key, value }) => [key, value])), entries);
}

function withNotes<Container extends object>(container: Container, entries: TypedEntry[]): Container {
  notes.set(container, new Map(entries.map((entry) => [entry.key, entry])));
  return container;
}

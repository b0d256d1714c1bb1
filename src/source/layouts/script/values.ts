/** An export of a package. Where a script reads a file outside the project, `package` is that file's path. */
export interface PackageExport {
  package: string;
  /** With dots for a member, as in `themes.github`. */
  export: string;
}

/** A script's value, as JSON. `{}` is `undefined`. */
export type Encoded =
  | string
  | boolean
  | null
  | {
      number?: string;
      pattern?: string;
      flags?: string;
      function?: number;
      name?: string;
      standIn?: PackageExport;
      items?: Encoded[];
      entries?: [string, Encoded][];
      /** The call that handed this list or object back. */
      wrapper?: PackageExport;
    };

const origins = new WeakMap<WeakKey, PackageExport>();

/** The package that a stand-in is from, or whose function handed an object back, as `defineConfig` does. */
export function packageOf(value: unknown): PackageExport | undefined {
  return origins.get(value as WeakKey);
}

/** Whether only a package, or a file outside the project, could have given a value. */
export function isStandIn(value: unknown): value is symbol {
  return typeof value === 'symbol';
}

export function standInOf(origin: PackageExport): unknown {
  return from(origin, Symbol(origin.package));
}

/** Makes plain data again. A stand-in becomes a symbol, so that it passes for no other type. */
export function decode(encoded: Encoded, call: (index: number, args: unknown[]) => unknown): unknown {
  if (typeof encoded !== 'object' || encoded === null) return encoded;
  const { number, pattern, flags, function: index, name, standIn, items, entries, wrapper } = encoded;
  if (number !== undefined) return Number(number);
  if (pattern !== undefined) return new RegExp(pattern, flags);
  if (index !== undefined)
    return Object.defineProperty((...args: unknown[]) => call(index, args), 'name', { value: name });
  if (standIn) return standInOf(standIn);
  if (items)
    return from(
      wrapper,
      items.map((item) => decode(item, call)),
    );
  return (
    entries && from(wrapper, Object.fromEntries(entries.map(([key, value]) => [key, decode(value, call)])))
  );
}

function from(origin: PackageExport | undefined, value: WeakKey): unknown {
  if (origin) origins.set(value, origin);
  return value;
}

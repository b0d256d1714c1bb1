import { toValueSync, type FilterImplOptions, filters } from 'liquidjs';

/** The `this` of a filter. */
export type FilterCall = ThisParameterType<Exclude<FilterImplOptions, { raw: boolean }>>;

/** Calls liquidjs's own filter of a name. */
export function callBuiltIn(call: FilterCall, name: string, input: unknown, ...rest: unknown[]): unknown {
  const filter = filters[name];
  if (typeof filter !== 'function') throw new Error(`liquidjs has no filter '${name}'`);
  return toValueSync(filter.call(call, input, ...rest)) as unknown;
}

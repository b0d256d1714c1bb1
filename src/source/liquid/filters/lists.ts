import { Drop, isTruthy, toValue, toValueSync, Value, type FilterImplOptions } from 'liquidjs';
import { equals } from '../ruby/operators.ts';
import { compare, floatOf, isMap, isNil, pairsOf, textOf, unprintedText } from '../ruby/values.ts';
import type { FilterCall } from './call.ts';

/** What most of Liquid's filters take for the items of a value. */
function itemsOf(input: unknown): unknown[] {
  return isNil(input) ? [] : [input].flat(64);
}

/** What Jekyll's searches take: a list's items, or a map's values. */
function candidatesOf(input: unknown): unknown[] | undefined {
  if (isMap(input)) return pairsOf(input).map(([, value]) => value);
  return Array.isArray(input) ? input : undefined;
}

/** A list's items, or a map's pairs. */
function membersOf(input: unknown): unknown[] | undefined {
  return isMap(input) ? pairsOf(input) : candidatesOf(input);
}

function keyOf(item: unknown, key: unknown): unknown {
  if (Array.isArray(item) && typeof key === 'number') return item.at(key);
  return isMap(item) && Object.hasOwn(item, textOf(key)) ? item[textOf(key)] : undefined;
}

function propertyOf(item: unknown, path: unknown): unknown {
  return textOf(path).split('.').reduce(keyOf, item);
}

/** Jekyll's `where`, `find`, `sort` and `group_by` read a text that looks like a number as that number. */
function asNumberIfLike(value: unknown): unknown {
  if (typeof value !== 'string' || !/^\s*-?(?:\d+\.?\d*|\.\d+)\s*$/.test(value)) return value;
  return value.includes('.') ? floatOf(Number(value)) : Number(value);
}

function sort(input: unknown, property?: unknown, nils: unknown = 'first'): unknown {
  const nilOrder = nils === 'last' ? 1 : -1;
  const sortKey = (item: unknown): unknown =>
    isNil(property) ? item : asNumberIfLike(propertyOf(item, property));
  return (membersOf(input) ?? itemsOf(input))
    .map((item) => ({ item, key: sortKey(item) }))
    .sort(({ key: a }, { key: b }) => {
      if (isNil(a) || isNil(b)) return (Number(isNil(a)) - Number(isNil(b))) * nilOrder;
      return compare(a, b) ?? compare(unprintedText(a), unprintedText(b)) ?? 0;
    })
    .map(({ item }) => item);
}

function sortNatural(input: unknown, property?: unknown): unknown[] {
  const sortKey = (item: unknown): unknown => (isNil(property) ? item : keyOf(item, property));
  const folded = (key: unknown): string => unprintedText(key).toLowerCase();
  return itemsOf(input).sort((left, right) => {
    const [a, b] = [sortKey(left), sortKey(right)];
    return Number(isNil(a)) - Number(isNil(b)) || (compare(folded(a), folded(b)) ?? 0);
  });
}

function groups(input: unknown, nameOf: (item: unknown) => unknown): unknown {
  const members = membersOf(input);
  if (!members) return input;
  const found = new Map<string, { name: unknown; items: unknown[]; size: number }>();
  for (const item of members) {
    const name = nameOf(item);
    const key = `${typeof name} ${unprintedText(name)}`;
    const group = found.get(key) ?? { name, items: [], size: 0 };
    group.size = group.items.push(item);
    found.set(key, group);
  }
  return [...found.values()];
}

function uniq(input: unknown, property?: unknown): unknown[] {
  const scalars = new Set<unknown>();
  const others: unknown[] = [];
  return itemsOf(input).filter((item) => {
    const key = (isNil(property) ? item : keyOf(item, property)) ?? undefined;
    if (typeof key !== 'object') return !scalars.has(key) && scalars.add(key);
    return !others.some((other) => equals(other, key)) && others.push(key);
  });
}

/** Evaluates an expression with `variable` set to an item. */
function evaluator({ context, liquid }: FilterCall, variable: unknown, expression: unknown) {
  const value = new Value(textOf(expression), liquid);
  return (item: unknown): unknown => {
    context.memoryLimit.use(1);
    context.push({ [textOf(variable)]: item });
    const result: unknown = toValueSync(value.value(context, false));
    context.pop();
    return result;
  };
}

/** `onMisread` is told when a text such as "3.10" is taken for a number, and so for another text. */
export function listFilters(
  onMisread: (text: string, number: string) => void,
): Record<string, FilterImplOptions> {
  function matcher(property: unknown, target: unknown): (item: unknown) => boolean {
    const wanted = unprintedText(target);
    return (item) => {
      const written = propertyOf(item, property);
      if (isNil(target)) return isNil(written);
      // `empty` and `blank`
      if (target instanceof Drop) return unprintedText(written) === '';
      const found = itemsOf(asNumberIfLike(written)).map(unprintedText);
      if (written === wanted && found[0] !== wanted) onMisread(wanted, found.join());
      return found.includes(wanted);
    };
  }

  function groupName(item: unknown, property: unknown): string {
    const written = propertyOf(item, property);
    if (Array.isArray(written)) return `[${written.map((each) => JSON.stringify(each)).join(', ')}]`;
    const name = textOf(asNumberIfLike(written));
    if (typeof written === 'string' && name !== written) onMisread(written, name);
    return name;
  }

  function test(call: FilterCall, variable: unknown, expression: unknown): (item: unknown) => boolean {
    const evaluate = evaluator(call, variable, expression);
    return (item) => isTruthy(evaluate(item), call.context);
  }

  const isNoSearch = (property: unknown, target: unknown): boolean =>
    isNil(property) || Array.isArray(target);
  const count = (given: unknown): number => Number(toValue(given) ?? 1);

  return {
    where: (input: unknown, property: unknown, target: unknown) =>
      isNoSearch(property, target)
        ? input
        : (candidatesOf(input)?.filter(matcher(property, target)) ?? input),
    find: (input: unknown, property: unknown, target: unknown) =>
      isNoSearch(property, target) ? input : candidatesOf(input)?.find(matcher(property, target)),
    where_exp(this: FilterCall, input: unknown, variable: unknown, expression: unknown) {
      return candidatesOf(input)?.filter(test(this, variable, expression)) ?? input;
    },
    find_exp(this: FilterCall, input: unknown, variable: unknown, expression: unknown) {
      return candidatesOf(input)?.find(test(this, variable, expression));
    },
    group_by: (input: unknown, property: unknown) => groups(input, (item) => groupName(item, property)),
    group_by_exp(this: FilterCall, input: unknown, variable: unknown, expression: unknown) {
      return groups(input, evaluator(this, variable, expression));
    },
    sort,
    sort_natural: sortNatural,
    uniq,
    map: (input: unknown, property: unknown) => itemsOf(input).map((item) => keyOf(item, property)),
    compact: (input: unknown, property: unknown) =>
      itemsOf(input).filter((item) => !isNil(isNil(property) ? item : keyOf(item, property))),
    reverse: (input: unknown) => itemsOf(input).reverse(),
    join(this: FilterCall, input: unknown, glue: unknown = ' ') {
      const parts = itemsOf(input).map(textOf);
      const between = textOf(glue);
      this.context.memoryLimit.use(parts.reduce((length, part) => length + part.length + between.length, 0));
      return parts.join(between);
    },
    first: (input: unknown) => membersOf(input)?.[0],
    last: (input: unknown): unknown => (Array.isArray(input) ? input.at(-1) : undefined),
    size: (input: unknown) =>
      typeof input === 'string' ? [...input].length : (membersOf(input)?.length ?? 0),
    pop: (input: unknown, n: unknown) =>
      Array.isArray(input) ? input.slice(0, Math.max(0, input.length - count(n))) : input,
    shift: (input: unknown, n: unknown) => (Array.isArray(input) ? input.slice(count(n)) : input),
  };
}

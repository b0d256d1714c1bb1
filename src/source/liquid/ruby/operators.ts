import { defaultOperators, Drop, type Operators } from 'liquidjs';
import { compare, isMap, isNil, pairsOf, unprintedText } from './values.ts';

/** Ruby's `==`. */
export function equals(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (isNil(left) || isNil(right)) return isNil(left) && isNil(right);
  if (isMap(left) && isMap(right)) {
    const keys = Object.keys(left);
    return keys.length === Object.keys(right).length && keys.every((key) => equals(left[key], right[key]));
  }
  if (Array.isArray(left) && Array.isArray(right))
    return left.length === right.length && left.every((item, index) => equals(item, right[index]));
  return compare(left, right) === 0;
}

function contains(whole: unknown, part: unknown): boolean {
  if (isNil(part) || part === false) return false;
  if (typeof whole === 'string') return whole.includes(unprintedText(part));
  if (Array.isArray(whole)) return whole.some((item) => equals(item, part));
  return isMap(whole) && pairsOf(whole).some(([key]) => equals(key, part));
}

/** `empty` and `blank` are liquidjs's own values, and it knows what equals them. */
function* isEqual(left: unknown, right: unknown): Generator<unknown, boolean> {
  if (!(left instanceof Drop || right instanceof Drop)) return equals(left, right);
  return (yield (defaultOperators['=='] as (left: unknown, right: unknown) => unknown)(left, right)) === true;
}

function* isUnequal(left: unknown, right: unknown): Generator<unknown, boolean> {
  return !(yield* isEqual(left, right));
}

function ordering(holds: (order: number) => boolean) {
  return (left: unknown, right: unknown): boolean =>
    // Jekyll stops at a number compared with a text. Here the text is read as a number.
    !isNil(left) && !isNil(right) && holds(compare(left, right) ?? parseNumber(left) - parseNumber(right));
}

function parseNumber(value: unknown): number {
  return unprintedText(value) === '' ? NaN : Number(value);
}

export const operators = {
  ...defaultOperators,
  '==': isEqual,
  '!=': isUnequal,
  '<>': isUnequal,
  '<': ordering((order) => order < 0),
  '<=': ordering((order) => order <= 0),
  '>': ordering((order) => order > 0),
  '>=': ordering((order) => order >= 0),
  contains,
} as Operators;

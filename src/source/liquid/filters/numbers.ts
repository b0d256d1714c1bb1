import { toValue } from 'liquidjs';
import { floatOf, numberOf, RubyNumber } from '../ruby/values.ts';

/** Ruby keeps whole numbers and floats apart: `7 / 2` is 3, and `1.5 * 2` is 3.0. */
interface Operand {
  value: number;
  isFloat: boolean;
}

function operandOf(given: unknown): Operand {
  const input: unknown = toValue(given);
  if (input instanceof RubyNumber) return input;
  if (typeof input === 'number') return { value: input, isFloat: !Number.isInteger(input) };
  if (typeof input !== 'string') return { value: 0, isFloat: false };
  const isFloat = /^\s*-?\d+\.\d+\s*$/.test(input);
  return { value: isFloat ? Number(input) : parseInt(input, 10) || 0, isFloat };
}

function resultOf({ value, isFloat }: Operand): unknown {
  return isFloat ? floatOf(value) : value;
}

/** Liquid calculates in decimals, so that 0.1 + 0.2 is 0.3. */
function inDecimals(value: number): number {
  return Number(value.toPrecision(15));
}

function arithmetic(operate: (left: number, right: number) => number) {
  return (input: unknown, argument: unknown): unknown => {
    const [left, right] = [operandOf(input), operandOf(argument)];
    const value = operate(left.value, right.value);
    return left.isFloat || right.isFloat ? floatOf(inDecimals(value)) : value;
  };
}

function nonZero(divisor: number): number {
  if (divisor === 0) throw new Error('divided by 0');
  return divisor;
}

function dividedBy(input: unknown, argument: unknown): unknown {
  const [left, right] = [operandOf(input), operandOf(argument)];
  const quotient = left.value / nonZero(right.value);
  if (!left.isFloat && !right.isFloat) return Math.floor(quotient);
  const isExact = String(inDecimals(quotient)).length < 12;
  return floatOf(isExact ? inDecimals(quotient) : quotient);
}

function round(input: unknown, argument: unknown): unknown {
  const { value, isFloat } = operandOf(input);
  const digits = operandOf(argument).value;
  const rounded = (Math.sign(value) * Math.round(inDecimals(Math.abs(value) * 10 ** digits))) / 10 ** digits;
  return resultOf({ value: inDecimals(rounded), isFloat: isFloat && digits !== 0 });
}

function bound(isBeyond: (value: number, limit: number) => boolean) {
  return (input: unknown, argument: unknown): unknown => {
    const [own, limit] = [operandOf(input), operandOf(argument)];
    return resultOf(isBeyond(own.value, limit.value) ? limit : own);
  };
}

export const numberFilters = {
  plus: arithmetic((left, right) => left + right),
  minus: arithmetic((left, right) => left - right),
  times: arithmetic((left, right) => left * right),
  modulo: arithmetic((left, right) => left - right * Math.floor(inDecimals(left / nonZero(right)))),
  divided_by: dividedBy,
  round,
  ceil: (input: unknown) => Math.ceil(operandOf(input).value),
  floor: (input: unknown) => Math.floor(operandOf(input).value),
  abs(input: unknown) {
    const { value, isFloat } = operandOf(input);
    return resultOf({ value: Math.abs(value), isFloat });
  },
  at_least: bound((value, limit) => value < limit),
  at_most: bound((value, limit) => value > limit),
  to_integer: (input: unknown) =>
    input === true ? 1 : Math.trunc(numberOf(input) ?? operandOf(input).value),
};

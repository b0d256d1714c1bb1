import { compute, isScalar, unknown, type Scope } from '../../../../plugins/components/expressions.ts';

const filters = new Map<string, (text: string) => string>([
  ['upper', (text) => text.toUpperCase()],
  ['lower', (text) => text.toLowerCase()],
  ['trim', (text) => text.trim()],
  ['string', (text) => text],
  ['safe', (text) => text],
]);
const keywords = new Map<string, unknown>([
  ['True', true],
  ['False', false],
  ['None', null],
  ['none', null],
]);

/** The value of a Jinja expression. Its names, literals and comparisons are written as JavaScript's are. */
export function valueOf(code: string, scope: Scope): unknown {
  const either = splitAt(code, ' or ');
  if (either) return choose(either, scope, true);
  const both = splitAt(code, ' and ');
  if (both) return choose(both, scope, false);
  if (/^not\s/.test(code)) return negate(valueOf(code.slice('not'.length).trim(), scope));

  const [, tested, not] = /^([\w.]+) is (not )?defined$/.exec(code) ?? [];
  if (tested) {
    const value = valueOf(tested, scope);
    return value === unknown ? unknown : (value === undefined) === Boolean(not);
  }

  const [, input, name = '', argument] = /^(.+)\|\s*(\w+)(?:\((.*)\))?$/s.exec(code) ?? [];
  if (input === undefined)
    return compute(code, (each) => (keywords.has(each) ? keywords.get(each) : scope(each)));
  const value = valueOf(input.trim(), scope);
  if (name === 'default' && argument) return value === undefined ? valueOf(argument, scope) : value;
  const filter = filters.get(name);
  return filter && isScalar(value) ? filter(textOf(value)) : unknown;
}

/** As Python has it, an empty list or map is false. */
export function isTrue(value: unknown): boolean {
  return typeof value === 'object' && value !== null ? Object.keys(value).length > 0 : Boolean(value);
}

export function textOf(value: string | number | boolean): string {
  return value === true ? 'True' : value === false ? 'False' : String(value);
}

function negate(value: unknown): unknown {
  return value === unknown ? unknown : !isTrue(value);
}

/** The first of two values if that decides the matter, and else the second. */
function choose([first, second]: [string, string], scope: Scope, deciding: boolean): unknown {
  const value = valueOf(first, scope);
  return value === unknown || isTrue(value) === deciding ? value : valueOf(second, scope);
}

/** Splits at the first operator that lies outside quotes. */
function splitAt(code: string, operator: string): [string, string] | undefined {
  const at = code.replace(/"[^"]*"|'[^']*'/g, (quoted) => '_'.repeat(quoted.length)).indexOf(operator);
  return at === -1 ? undefined : [code.slice(0, at).trim(), code.slice(at + operator.length).trim()];
}

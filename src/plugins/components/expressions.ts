import type * as Acorn from 'acorn';
import type { BinaryExpression, LogicalExpression, Node, ObjectExpression, Program } from 'estree';
import { createRequire } from 'node:module';

/** The value of what could be told only by running it. Unlike `undefined`, it is not false in a condition. */
export const unknown = Symbol('unknown');

/** Gives the value of a name: data, `unknown`, or a function of tabtour's own that stands in for the generator's. */
export type Scope = (name: string) => unknown;

/** A few constants that each double the one before could fill the memory. */
const longestText = 2_000_000;

/** Gives nothing for what is not plain JavaScript. Most sites never need to load the parser. */
export function parseJavaScript(code: string): Program | undefined {
  const { parse } = createRequire(import.meta.url)('acorn') as typeof Acorn;
  try {
    return parse(code, { ecmaVersion: 'latest', sourceType: 'module' }) as Program;
  } catch {
    return undefined;
  }
}

/** Works out a template's expression from its syntax tree. None of the author's code is run. */
export function compute(code: string, scope: Scope): unknown {
  const [statement, ...rest] = parseJavaScript(`(${code}\n)`)?.body ?? [];
  return statement?.type === 'ExpressionStatement' && rest.length === 0
    ? computeNode(statement.expression, scope)
    : unknown;
}

export function computeNode(node: Node | null | undefined, scope: Scope): unknown {
  const inner = (child: Node | null | undefined): unknown => computeNode(child, scope);
  switch (node?.type) {
    case 'Literal':
      return 'regex' in node || 'bigint' in node ? unknown : node.value;
    case 'Identifier':
      return node.name === 'undefined' ? undefined : scope(node.name);
    case 'TemplateLiteral':
      return node.quasis
        .flatMap(({ value }, index) =>
          index === 0 ? [value.cooked] : [inner(node.expressions[index - 1]), value.cooked],
        )
        .reduce(add);
    case 'ArrayExpression': {
      const items = node.elements.map(inner);
      return items.includes(unknown) ? unknown : items;
    }
    case 'ObjectExpression':
      return objectOf(node, scope);
    case 'ChainExpression':
      return inner(node.expression);
    case 'MemberExpression': {
      const holder = inner(node.object);
      return node.optional && holder === undefined
        ? undefined
        : fieldOf(holder, keyOf(node.property, node.computed, scope));
    }
    case 'CallExpression': {
      const standIn = inner(node.callee);
      return typeof standIn === 'function'
        ? (standIn as (value: unknown) => unknown)(inner(node.arguments[0]))
        : unknown;
    }
    case 'UnaryExpression': {
      const value = inner(node.argument);
      if (node.operator === '-' && typeof value === 'number') return -value;
      return node.operator === '!' && value !== unknown ? !value : unknown;
    }
    case 'ConditionalExpression': {
      const test = inner(node.test);
      return test === unknown ? unknown : inner(test ? node.consequent : node.alternate);
    }
    case 'LogicalExpression':
    case 'BinaryExpression':
      return operate(node.operator, inner(node.left), inner(node.right));
    default:
      return unknown;
  }
}

/** Only a value's own fields count, so no expression reaches a method. */
export function fieldOf(holder: unknown, key: unknown): unknown {
  if (holder === unknown || holder === undefined || holder === null || !isScalar(key)) return unknown;
  const fields = Object(holder) as Record<string, unknown>;
  if (Object.hasOwn(fields, String(key))) return fields[String(key)];
  return String(key) in fields ? unknown : undefined;
}

export function isScalar(value: unknown): value is string | number | boolean {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
}

function keyOf(key: Node, isComputed: boolean, scope: Scope): unknown {
  return key.type === 'Identifier' && !isComputed ? key.name : computeNode(key, scope);
}

function objectOf({ properties }: ObjectExpression, scope: Scope): unknown {
  const entries: [string, unknown][] = [];
  for (const property of properties) {
    if (property.type !== 'Property') return unknown;
    const key = keyOf(property.key, property.computed, scope);
    if (!isScalar(key)) return unknown;
    entries.push([String(key), computeNode(property.value, scope)]);
  }
  return Object.fromEntries(entries);
}

function add(left: unknown, right: unknown): unknown {
  if (typeof left === 'number' && typeof right === 'number') return left + right;
  if (!isScalar(left) || !isScalar(right)) return unknown;
  const text = String(left) + String(right);
  return text.length > longestText ? unknown : text;
}

function operate(
  operator: (BinaryExpression | LogicalExpression)['operator'],
  left: unknown,
  right: unknown,
): unknown {
  if (left === unknown) return unknown;
  if (operator === '&&') return left && right;
  if (operator === '||') return left || right;
  if (operator === '??') return left ?? right;
  if (right === unknown) return unknown;
  if (operator === '+') return add(left, right);
  if (operator === '===' || operator === '!==') return (left === right) === (operator === '===');
  if (operator === '==' || operator === '!=') return (left == right) === (operator === '==');
  if (typeof left !== 'number' || typeof right !== 'number') return unknown;
  const results: Partial<Record<typeof operator, unknown>> = {
    '<': left < right,
    '<=': left <= right,
    '>': left > right,
    '>=': left >= right,
    '-': left - right,
    '*': left * right,
    '/': left / right,
  };
  return results[operator] ?? unknown;
}

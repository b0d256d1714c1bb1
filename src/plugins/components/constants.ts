import type { Node } from 'estree';
import { compute, computeNode, isScalar, unknown, type Scope } from './expressions.ts';

export type Constant = string | number | boolean | null | Constant[] | { [key: string]: Constant };

/** The values that a page's expressions may name. */
export type Constants = Map<string, Constant>;

/** The value of an expression, if it can be told without running it. */
export function evaluate(code: string, constants: Constants): Constant | undefined {
  return constantOf(compute(code, scopeOf(constants)));
}

/** Adds those that a statement such as `export const name = 'Kiln'` declares. */
export function addConstants(statement: Node | undefined, constants: Constants): void {
  const declaration = statement?.type === 'ExportNamedDeclaration' ? statement.declaration : undefined;
  if (declaration?.type !== 'VariableDeclaration' || declaration.kind !== 'const') return;
  for (const { id, init } of declaration.declarations) {
    const value = constantOf(computeNode(init, scopeOf(constants)));
    if (id.type === 'Identifier' && value !== undefined) constants.set(id.name, value);
  }
}

function scopeOf(constants: Constants): Scope {
  return (name) => (constants.has(name) ? constants.get(name) : unknown);
}

/** What cannot be told is left out of an object, so that an icon does not cost a tab its label. */
function constantOf(value: unknown): Constant | undefined {
  if (Array.isArray(value)) return value.map((item) => constantOf(item) ?? null);
  if (typeof value !== 'object' || value === null)
    return value === null || isScalar(value) ? value : undefined;
  const fields = Object.entries(value).map(([key, field]) => [key, constantOf(field)] as const);
  return Object.fromEntries(fields.flatMap(([key, field]) => (field === undefined ? [] : [[key, field]])));
}

export function fieldOf(holder: Constant | undefined, key: string): Constant | undefined {
  const isHolder = typeof holder === 'object' && holder !== null;
  return isHolder ? new Map(Object.entries(holder)).get(key) : undefined;
}

export function textOf(value: Constant | undefined): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

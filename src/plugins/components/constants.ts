import { createRequire } from 'node:module';
import type * as Acorn from 'acorn';
import type { Node, Program } from 'estree';

export type Constant = string | number | boolean | null | Constant[] | { [key: string]: Constant };

/** The values that a page's expressions may name. */
export type Constants = Map<string, Constant>;

/** Gives nothing for what is not plain JavaScript. Most sites never need to load the parser. */
export function parseJavaScript(code: string): Program | undefined {
  const { parse } = createRequire(import.meta.url)('acorn') as typeof Acorn;
  try {
    return parse(code, { ecmaVersion: 'latest', sourceType: 'module' }) as Program;
  } catch {
    return undefined;
  }
}

/** The value of an expression, if it can be told without running it. */
export function evaluate(code: string, constants: Constants): Constant | undefined {
  const [statement] = parseJavaScript(`(${code}\n)`)?.body ?? [];
  return statement?.type === 'ExpressionStatement' ? valueOf(statement.expression, constants) : undefined;
}

export function valueOf(node: Node | null | undefined, constants: Constants): Constant | undefined {
  const inner = (child: Node | null | undefined): Constant | undefined => valueOf(child, constants);
  const keyOf = (key: Node, computed: boolean): string =>
    key.type === 'Identifier' && !computed ? key.name : (textOf(inner(key)) ?? '');

  switch (node?.type) {
    case 'Literal':
      return node.value instanceof RegExp || typeof node.value === 'bigint' ? undefined : node.value;
    case 'Identifier':
      return constants.get(node.name);
    case 'TemplateLiteral':
      return allOf(node.expressions.map((each) => textOf(inner(each))))?.reduce(
        (text, value, index) => `${text}${value}${node.quasis[index + 1]?.value.cooked}`,
        node.quasis[0]?.value.cooked ?? '',
      );
    case 'ArrayExpression':
      return allOf(node.elements.map(inner));
    case 'ObjectExpression':
      // What cannot be told is left out, so that an icon does not cost a tab its label.
      return Object.fromEntries(
        node.properties.flatMap((property) => {
          const value = property.type === 'Property' ? inner(property.value) : undefined;
          return property.type === 'Property' && value !== undefined
            ? [[keyOf(property.key, property.computed), value]]
            : [];
        }),
      );
    case 'MemberExpression':
      return fieldOf(inner(node.object), keyOf(node.property, node.computed));
    default:
      return undefined;
  }
}

export function fieldOf(holder: Constant | undefined, key: string): Constant | undefined {
  const isHolder = typeof holder === 'object' && holder !== null;
  return isHolder ? new Map(Object.entries(holder)).get(key) : undefined;
}

export function textOf(value: Constant | undefined): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

function allOf<Value>(values: (Value | undefined)[]): Value[] | undefined {
  return values.every((value) => value !== undefined) ? values : undefined;
}

import type { ImportDeclaration, Pattern, Program } from 'estree';
import { dirname } from 'node:path';
import {
  compute,
  computeNode,
  fieldOf,
  parseJavaScript,
  unknown,
  type Scope,
} from '../../../../plugins/components/expressions.ts';
import { textOfLines } from '../../../snippets/lines.ts';
import { isDiagnostic, type SnippetReader } from '../../../snippets/reader.ts';

type Statement = Program['body'][number];

/** A script reads a ref as `name.value`, and the template as `name`. */
class Ref {
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
}

/** The names that a page's scripts declare, with the values that can be told from their text. */
export class Constants {
  readonly #values: Map<string, unknown>;
  readonly #reader: SnippetReader;
  /** The text of all the page's scripts. */
  #code = '';

  constructor(reader: SnippetReader) {
    const frontmatter = reader.page.data;
    const same = (value: unknown): unknown => value;
    const data = {
      frontmatter: new Ref(frontmatter),
      ...Object.fromEntries(otherData.map((name) => [name, unknown])),
    };
    this.#reader = reader;
    // The base is added to every address later.
    this.#values = new Map(
      Object.entries({
        $frontmatter: frontmatter,
        useData: () => data,
        withBase: same,
        ref: (value: unknown) => new Ref(value),
        reactive: same,
      }),
    );
  }

  /** In Vue a name that nothing declares is undefined, but for its own `$name` and JavaScript's globals. */
  readonly scope: Scope = (name) => {
    const value = this.#values.get(name);
    if (this.#values.has(name)) return value instanceof Ref ? value.value : value;
    const isGlobal = /^(?:\$|[A-Z][a-z]|JSON$)/.test(name);
    return isGlobal || this.#code.split(/[^\w$]+/).includes(name) ? unknown : undefined;
  };

  /** Notes a script's constants, and says whether it does nothing but declare names. */
  declare(code: string): boolean {
    this.#code += `${code}\n`;
    return statementsOf(code)
      .map((statement) => this.#read(statement))
      .every(Boolean);
  }

  #read(statement: Statement | undefined): boolean {
    if (statement?.type === 'ImportDeclaration') return this.#import(statement);
    if (statement?.type !== 'VariableDeclaration') return statement?.type === 'FunctionDeclaration';
    // In a script, a name that is not declared is one of the browser's.
    const scope: Scope = (name) => (this.#values.has(name) ? this.#values.get(name) : unknown);
    for (const { id, init } of statement.declarations) this.#bind(id, computeNode(init, scope));
    return true;
  }

  #bind(pattern: Pattern, value: unknown): void {
    if (pattern.type === 'Identifier')
      this.#values.set(pattern.name, this.#mayChange(pattern.name) ? unknown : value);
    if (pattern.type !== 'ObjectPattern') return;
    for (const property of pattern.properties)
      if (property.type === 'Property' && property.key.type === 'Identifier' && !property.computed)
        this.#bind(property.value, fieldOf(value, property.key.name));
  }

  /** Whether a script assigns to a name or to a part of it, or changes it as a list. */
  #mayChange(name: string): boolean {
    const use = String.raw`(?<![\w$.]|(?:const|let|var|,)\s+)${name.replaceAll('$', '\\$')}(?:\.\w+|\[[^\]]*\])*`;
    return new RegExp(
      String.raw`${use}(?:\s*[-+|&?]*=(?![=>])|\+\+|--|\.(?:push|pop|shift|unshift|splice|sort|reverse)\()`,
    ).test(this.#code);
  }

  /** Projects take their version from package.json. */
  #import({ source, specifiers }: ImportDeclaration): boolean {
    const path = String(source.value);
    const file = /^\..*\.json$/.test(path) && this.#reader.read(path, [dirname(this.#reader.page.file)]);
    if (file && !isDiagnostic(file)) {
      const json = compute(textOfLines(file.lines), () => unknown);
      for (const each of specifiers) {
        const isField = each.type === 'ImportSpecifier';
        const key = isField && each.imported.type === 'Identifier' ? each.imported.name : unknown;
        this.#values.set(each.local.name, isField ? fieldOf(json, key) : json);
      }
    }
    return specifiers.length > 0;
  }
}

/** What else VitePress's `useData()` gives. */
const otherData = [
  'site',
  'theme',
  'page',
  'params',
  'title',
  'description',
  'lang',
  'isDark',
  'dir',
  'localeIndex',
  'hash',
];

/** The parser knows no TypeScript. Such a script is read a statement at a time, without the simplest annotations. */
function statementsOf(code: string): (Statement | undefined)[] {
  const statements = parseJavaScript(code)?.body;
  if (statements) return statements;
  return code
    .split(/^(?=[a-z])/m)
    .filter((statement) => !/^(?:import type|type|interface)\s/.test(statement))
    .map((statement) => statement.replace(/^(const \w+):[^=]+/, '$1').replace(/\sas const\b/, ''))
    .flatMap((statement): (Statement | undefined)[] => parseJavaScript(statement)?.body ?? [undefined]);
}

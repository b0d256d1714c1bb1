import type { Statement } from './statements.ts';

/** Types and objects of the standard library that hold nothing which can change. */
const immutable = new Set(
  `Any AnyRef AnyVal BigDecimal BigInt Boolean Byte Char Conversion Double Either Exception Failure Float
  IllegalArgumentException IndexedSeq Int Iterable Left List Long Map Math Nil None Nothing Null Numeric Option
  Ordered Ordering PartialFunction Product Range Regex Right RuntimeException Seq Serializable Set Short Some
  SortedMap SortedSet String Success Throwable Try Unit Vector`.split(/\s+/),
);

/** Words that give away something that can change, though no type is named. */
const changeable =
  /\b(?:var|lazy|mutable|iterator|grouped|sliding|split|toArray|toBuffer|toCharArray|newBuilder|asJava|asScala|findAll\w+)\b/;

/** The names that a statement defines, with the types and enum cases inside it. */
export function declaredIn({ defines, keyword, code }: Statement): string[] {
  const types = code.match(/(?<=\b(?:class|enum|object|trait|type) )\p{Lu}\w*/gu) ?? [];
  const cases = keyword === 'enum' ? (code.match(/(?<=\bcase (?:\w+, )*)\p{Lu}\w*/gu) ?? []) : [];
  return [...defines, ...types, ...cases];
}

/** The types and objects that a statement takes from a library, and of which nothing is known. */
export function foreignNames({ mentions }: Statement, defined: ReadonlySet<string>): string[] {
  // One capital letter is a type parameter.
  return [...mentions].filter((name) => /^\p{Lu}./u.test(name) && !immutable.has(name) && !defined.has(name));
}

/** Whether what a statement defines may change once it is made. In doubt, it may. */
export function mayChange(statement: Statement, defined: ReadonlySet<string>): boolean {
  // An object's body runs, and prints, only when the object is first used.
  const printsOnce = statement.keyword === 'object' && statement.mentions.has('println');
  return printsOnce || changeable.test(statement.code) || foreignNames(statement, defined).length > 0;
}

/** Whether an import may bring in functions of a library, which can make anything without naming its type. */
export function importsFunctions({ keyword, code }: Statement): boolean {
  return (
    keyword === 'import' &&
    !/^import\s+scala\./.test(code) &&
    /[.{,]\s*(?:[_*]|\p{Ll}\w*)\s*(?:[,}]|$)/u.test(code)
  );
}

/** The object on which an expression such as `Random.setSeed(1)` acts. */
export function receiverOf({ kind, code }: Statement): string | undefined {
  return kind === 'expression' ? /^(?:\p{Ll}\w*\.)*(\p{Lu}\w*)\./u.exec(code)?.[1] : undefined;
}

import { maskScala } from './scan.ts';

/**
 * What a top-level statement does.
 * - `ambient` acts on later code that does not name it: an import, or an implicit.
 * - `definition` runs nothing where it stands.
 * - `value` is a `val` or a `var`.
 * - `print` is a call of `println` or its like, and `expression` is anything else.
 */
export type StatementKind = 'ambient' | 'definition' | 'value' | 'print' | 'expression';

export interface Statement {
  /** As written, with the comments and blank lines above it. */
  text: string;
  /** Without comments and what strings say. */
  code: string;
  kind: StatementKind;
  /** The word that makes it a definition, such as `class`. */
  keyword?: string;
  defines: string[];
  /** The names in it that may stand for something outside it. */
  mentions: Set<string>;
}

const name = String.raw`[\p{L}_][\p{L}\p{N}_$]*|\x60[^\x60\n]+\x60|[!#%&*+\-/:<=>?@\\^|~\p{Sm}]+`;
const names = new RegExp(name, 'gu');

const annotations = String.raw`(?:@[\w.]+(?:\[[^\]]*\])?(?:\((?:[^()]|\([^()]*\))*\))*\s+)*`;
const modifiers = String.raw`(?:(?:private|protected)(?:\[\w+\])?\s+|(?:abstract|case|final|implicit|infix|inline|lazy|opaque|open|override|sealed|transparent)\s+)*`;
const keywords = 'class|def|enum|export|extension|given|import|object|trait|type|val|var';
const opening = new RegExp(String.raw`^${annotations}(${modifiers})(${keywords})\b\s*(${name})?`, 'u');

/** A line that starts so goes on from the one before it. */
const continues =
  /^(?:[.{)\]}|&+*:=<>]|(?:catch|derives|do|else|end|extends|finally|match|then|with|yield)\b|case\s+(?!class\b|object\b))/;
/** A statement that ends so goes on in the next line. */
const unfinished = /(?:[,.=:+|&<-]|=>|\s[*>/%]|\b(?:do|else|extends|match|then|try|with|yield))$/;
const onlyAnnotations = new RegExp(`^${annotations}$`);

/** A fence's top-level statements. Where it is not plain that a new one starts, lines stay together. */
export function statementsIn(source: string): Statement[] {
  const masked = maskScala(source);
  const lines = [...masked.matchAll(/.+/g)].filter(([line]) => line.trim());
  const margin = lines[0]?.[0].search(/\S/) ?? 0;

  const statements: Statement[] = [];
  let start = 0;
  let end = 0;
  let depth = 0;
  for (const { 0: line, index } of lines) {
    const soFar = masked.slice(start, end).trim();
    const startsAnother =
      depth === 0 &&
      line.search(/\S/) <= margin &&
      !continues.test(line.trimStart()) &&
      !unfinished.test(soFar) &&
      !onlyAnnotations.test(`${soFar}\n`.trimStart());
    if (startsAnother) {
      statements.push(statementOf(source.slice(start, end), soFar));
      start = end + 1;
    }
    depth += (line.match(/[([{]/g)?.length ?? 0) - (line.match(/[)\]}]/g)?.length ?? 0);
    end = index + line.length;
  }
  if (lines.length > 0)
    statements.push(statementOf(source.slice(start, end), masked.slice(start, end).trim()));
  return statements;
}

/** Of statements that share a line, the one that asks most of the program decides the kind. */
const kindsByWeight: StatementKind[] = ['ambient', 'expression', 'value', 'print', 'definition'];

function statementOf(text: string, code: string): Statement {
  const parts = code.split(/;\s*/).filter((part, index, all) => part && isAtTop(all.slice(0, index).join()));
  const heads = parts.map(readHead);
  return {
    text,
    code,
    kind: kindsByWeight.find((kind) => heads.some((head) => head.kind === kind)) ?? 'expression',
    keyword: heads[0]?.keyword,
    defines: heads.flatMap(({ defines }) => defines),
    mentions: mentionsIn(code, heads.length === 1 ? parametersOf(code) : []),
  };
}

function mentionsIn(code: string, parameters: readonly string[]): Set<string> {
  // What follows a dot is a member of something else.
  const unqualified = code.replace(/\.\p{Ll}[\p{L}\p{N}_]*/gu, '.');
  return new Set(unqualified.match(names)?.filter((each) => !parameters.includes(each)));
}

/** The names in the first parameter list of a method or a class. A default value may name anything, so it ends the list. */
function parametersOf(code: string): string[] {
  const list = /^(?:\w+ )*(?:def|class) \w+(?:\[[^(\n]*\])?\(([^()=]*)\)/.exec(code)?.[1] ?? '';
  return list.match(/\b[a-z]\w*(?=\s*:)/g) ?? [];
}

function isAtTop(before: string): boolean {
  return before.split(/[([{]/).length === before.split(/[)\]}]/).length;
}

function readHead(code: string): Pick<Statement, 'kind' | 'keyword' | 'defines'> {
  const [, written = '', keyword, first] = opening.exec(code) ?? [];
  if (!keyword) {
    const prints = /^(?:Console\.|System\.out\.)?print(?:ln|f)?\b/.test(code);
    return { kind: prints ? 'print' : 'expression', defines: [] };
  }
  if (['import', 'export', 'extension'].includes(keyword)) return { kind: 'ambient', keyword, defines: [] };
  const isValue = keyword === 'val' || keyword === 'var';
  const defines = isValue
    ? namesBoundBy(code.slice(code.search(/\bva[lr]\b/) + keyword.length))
    : [first ?? ''];
  if (keyword === 'given' || written.includes('implicit')) return { kind: 'ambient', keyword, defines };
  return { kind: isValue && !written.includes('lazy') ? 'value' : 'definition', keyword, defines };
}

/** The names in what follows `val`: one name, or those of a pattern such as `(a, Some(b))`. */
function namesBoundBy(code: string): string[] {
  const single = new RegExp(String.raw`^\s*(${name})\s*(?::(?!:)|=)`, 'u').exec(code)?.[1];
  if (single) return [single];
  const [pattern = ''] = code.split('=');
  return pattern.match(/(?<![\p{L}\p{N}_])\p{Ll}[\p{L}\p{N}_]*/gu) ?? [];
}

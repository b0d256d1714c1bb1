/** The packages, objects and paths before a type's name, and the `.type` after an object's. */
const qualifier = /[\p{L}_$][\p{L}\p{N}_$]*[.#](?!type\b)(?=[\p{L}_$])|\.type\b/gu;

/**
 * A type as a person writes it. mdoc gives `collection.SeqView[(Int, Int) => Int]` in Scala 2 and
 * `SeqView[Function2[Int, Int, Int]]` in Scala 3, which is no difference between the versions.
 */
export function spellType(type: string): string {
  const unqualified = type.replace(/"(?:\\.|[^"\\])*"|[^"]+/g, (part) =>
    part.startsWith('"') ? part : part.replace(qualifier, ''),
  );
  const oneLine = unqualified
    .replace(/\s*\{\s*/g, ' { ')
    .replace(/\s*\}/g, ' }')
    .replace(/\s*\n\s*/g, '; ');
  return withSugar(oneLine.replace(/ >: (\S+) <: \1(?=[ ;])/g, ' = $1'));
}

function withSugar(type: string): string {
  const found = /\b(Function|Tuple)\d+\[/.exec(type);
  if (!found) return type;
  const { parts, end } = readArguments(type, found.index + found[0].length);
  const types = parts.map(withSugar);
  const spelt = found[1] === 'Tuple' ? `(${types.join(', ')})` : functionType(types);
  return type.slice(0, found.index) + spelt + withSugar(type.slice(end));
}

function functionType(types: string[]): string {
  const parameters = types.slice(0, -1).join(', ');
  const standsAlone = types.length === 2 && !/^\(|=>/.test(parameters.replace(/\[.*\]/, ''));
  return `${standsAlone ? parameters : `(${parameters})`} => ${types.at(-1)}`;
}

/** The type arguments that begin at `start`, and the offset after their closing bracket. */
function readArguments(type: string, start: number): { parts: string[]; end: number } {
  const parts: string[] = [];
  let depth = 0;
  let from = start;
  for (let at = start; at < type.length; at++) {
    const character = type.charAt(at);
    if (depth === 0 && ',]'.includes(character)) {
      parts.push(type.slice(from, at).trim());
      from = at + 1;
      if (character === ']') break;
    } else if ('[({'.includes(character)) depth++;
    else if ('])}'.includes(character)) depth--;
  }
  return { parts, end: from };
}

/** Offsets in some code. */
export interface Span {
  start: number;
  end: number;
}

/** The parts of Scala code that are not code. */
export interface ScalaText {
  lineComments: Span[];
  blockComments: Span[];
  /** What stands between quotes, without the expressions that are interpolated. */
  strings: Span[];
}

const token = /\/\/.*|\/\*|[\p{L}\p{N}_]?(?:"""|")|'(?:\\.[^'\n]*|[^\\\n])'|`[^`\n]*`|[{}]/gu;

/** Scala's block comments nest, and its strings hold code, which one pattern cannot follow. */
export function scanScala(code: string): ScalaText {
  const text: ScalaText = { lineComments: [], blockComments: [], strings: [] };
  let at = 0;

  function next(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    const match = pattern.exec(code);
    at = match ? pattern.lastIndex : code.length;
    return match?.[0];
  }

  function skipBlockComment(): void {
    while (next(/\/\*|\*\//g) === '/*') skipBlockComment();
  }

  function readString(opening: string): void {
    const closing = opening.endsWith('"""') ? '"{3,}' : String.raw`\\.|["\n]`;
    const splices = opening.startsWith('"') ? '' : String.raw`\$[$"{]|\$[\p{L}_][\p{L}\p{N}_]*|`;
    const pattern = new RegExp(splices + closing, 'gu');
    let start = at;
    let found = next(pattern);
    for (; found && /^[$\\]/.test(found); found = next(pattern)) {
      const isEscape = /^\\|^\$[$"]/.test(found);
      if (isEscape) continue;
      text.strings.push({ start, end: at - found.length + 1 });
      if (found === '${') readBlock();
      start = at;
    }
    text.strings.push({ start, end: at - (found ? 1 : 0) });
  }

  function readBlock(): void {
    for (let found = next(token); found && found !== '}'; found = next(token)) {
      const start = at - found.length;
      if (found.startsWith('//')) text.lineComments.push({ start, end: at });
      else if (found === '{') readBlock();
      else if (found.startsWith("'")) text.strings.push({ start: start + 1, end: at - 1 });
      else if (found.endsWith('"')) readString(found);
      else if (found === '/*') {
        skipBlockComment();
        text.blockComments.push({ start, end: at });
      }
    }
  }

  while (at < code.length) readBlock();
  return text;
}

/** The code with spaces for its comments and for what its strings say, line breaks included. Offsets stay true. */
export function maskScala(code: string): string {
  const { lineComments, blockComments, strings } = scanScala(code);
  const characters = code.split('');
  for (const { start, end } of [...lineComments, ...blockComments, ...strings])
    characters.fill(' ', start, end);
  return characters.join('');
}

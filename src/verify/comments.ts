/** A `//` comment. Lines and columns count from 0. */
export interface LineComment {
  line: number;
  column: number;
  /** What follows the slashes. */
  text: string;
  /** Whether it has its line to itself. */
  alone: boolean;
}

const token = /\/\/.*|\/\*|[\p{L}\p{N}_]?(?:"""|")|'(?:\\.[^'\n]*|[^\\\n])'|`[^`\n]*`|[{}]/gu;

/** The line comments of Scala code, without look-alikes in strings and block comments. */
export function lineComments(code: string): LineComment[] {
  const comments: LineComment[] = [];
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

  function skipString(opening: string): void {
    const end = opening.endsWith('"""') ? '"{3,}' : String.raw`\\.|["\n]`;
    const splices = opening.startsWith('"') ? '' : String.raw`\$[$"{]|`;
    const pattern = new RegExp(splices + end, 'g');
    for (let found = next(pattern); found && /^[$\\]/.test(found); found = next(pattern)) {
      if (found === '${') readBlock();
    }
  }

  function readBlock(): void {
    for (let found = next(token); found && found !== '}'; found = next(token)) {
      if (found.startsWith('//')) {
        const before = code.slice(0, at - found.length).split('\n');
        const lead = before.at(-1) ?? '';
        comments.push({
          line: before.length - 1,
          column: lead.length,
          text: found.slice(2),
          alone: !lead.trim(),
        });
      } else if (found === '/*') skipBlockComment();
      else if (found === '{') readBlock();
      else if (found.endsWith('"')) skipString(found);
    }
  }

  while (at < code.length) readBlock();
  return comments;
}

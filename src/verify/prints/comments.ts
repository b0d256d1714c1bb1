/** A comment that runs to the end of its line. Lines and columns count from 0. */
export interface LineComment {
  line: number;
  column: number;
  /** What follows the `//`, `#` or `--`. */
  text: string;
  /** Whether it has its line to itself. */
  alone: boolean;
}

const token = /\/\/.*|\/\*|[\p{L}\p{N}_]?(?:"""|")|'(?:\\.[^'\n]*|[^\\\n])'|`[^`\n]*`|[{}]/gu;

const hashLanguages =
  /^(?:python\d?|py|ruby|rb|perl|pl|r|julia|jl|elixir|exs?|(?:ba|z|fi)?sh|shell|powershell|ps1)$/;
const dashLanguages = /^(?:lua|sql|haskell|hs|elm)$/;

/** The line comments of some code, without look-alikes in strings and block comments. */
export function lineComments(code: string, language: string): LineComment[] {
  if (language === 'scala') return scalaComments(code);
  const opener = hashLanguages.test(language) ? '#' : dashLanguages.test(language) ? '--' : '//';
  const strings = /"""[^]*?"""|'{3}[^]*?'{3}|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`/;
  const blockComments = opener === '//' ? String.raw`|/\*[^]*?\*/` : '';
  const tokens = code.matchAll(new RegExp(`${opener}.*|${strings.source}${blockComments}`, 'g'));
  return Array.from(tokens)
    .filter(([text]) => text.startsWith(opener))
    .map(({ 0: text, index }) => commentAt(code, index, text.slice(opener.length)));
}

function commentAt(code: string, offset: number, text: string): LineComment {
  const before = code.slice(0, offset).split('\n');
  const lead = before.at(-1) ?? '';
  return { line: before.length - 1, column: lead.length, text, alone: !lead.trim() };
}

/** Scala's block comments nest, and its strings hold code, which one pattern cannot follow. */
function scalaComments(code: string): LineComment[] {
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
      if (found.startsWith('//')) comments.push(commentAt(code, at - found.length, found.slice(2)));
      else if (found === '/*') skipBlockComment();
      else if (found === '{') readBlock();
      else if (found.endsWith('"')) skipString(found);
    }
  }

  while (at < code.length) readBlock();
  return comments;
}

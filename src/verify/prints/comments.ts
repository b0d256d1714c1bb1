import { scanScala } from '../../examples/scala/scan.ts';

/** A comment that runs to the end of its line. Lines and columns count from 0. */
export interface LineComment {
  line: number;
  column: number;
  /** What follows the `//`, `#` or `--`. */
  text: string;
  /** Whether it has its line to itself. */
  alone: boolean;
}

const hashLanguages =
  /^(?:python\d?|py|ruby|rb|perl|pl|r|julia|jl|elixir|exs?|(?:ba|z|fi)?sh|shell|powershell|ps1)$/;
const dashLanguages = /^(?:lua|sql|haskell|hs|elm)$/;

/** The line comments of some code, without look-alikes in strings and block comments. */
export function lineComments(code: string, language: string): LineComment[] {
  if (language === 'scala')
    return scanScala(code).lineComments.map(({ start, end }) =>
      commentAt(code, start, code.slice(start + 2, end)),
    );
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

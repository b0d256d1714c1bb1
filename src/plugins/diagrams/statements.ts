/** One line of a diagram, without its indentation. */
export interface Statement {
  text: string;
  /** Counted from 1 in the fence's code. */
  line: number;
}

/** Says why a diagram cannot be drawn as it was written. */
export class CannotDraw extends Error {}

export function unsupported({ text, line }: Statement, reason = 'is not supported'): CannotDraw {
  const shown = text.length > 60 ? `${text.slice(0, 60)}…` : text;
  return new CannotDraw(`'${shown}' in its line ${line} ${reason}`);
}

export function unclosed(statement: Statement): CannotDraw {
  return unsupported(statement, 'is never closed');
}

/** The layout's time grows with about the square of the size, and the library has no option that makes it quicker. */
const largestCount = 200;

export function checkCount(count: number, things: 'links' | 'boxes'): void {
  if (count > largestCount)
    throw new CannotDraw(`it has more than ${largestCount} ${things}, and is too large to lay out`);
}

export interface DiagramSource {
  /** The line that names the kind of diagram. */
  header: Statement;
  statements: Statement[];
  /** Shown above the diagram. */
  title?: string;
  /** `accTitle` and `accDescr`, for screen readers. */
  name?: string;
  description?: string;
}

/** Mermaid's own limit. */
const longest = 50_000;

/** Takes out what all kinds of diagram share: front matter, comments and the text for screen readers. */
export function readSource(code: string): DiagramSource {
  if (code.length > longest) throw new CannotDraw(`it is longer than ${longest} characters`);
  let text = code.replaceAll('\r', '');
  /** Blanks out a match, so that the other lines keep their numbers. */
  const take = (pattern: RegExp): string | undefined => {
    const found = pattern.exec(text);
    if (found) text = text.replace(pattern, found[0].replace(/.+/g, ''));
    return found?.[1]?.trim();
  };
  const frontMatter = take(/^\s*---\n([^]*?)\n *--- *(?=\n)/);
  const title = /^ *title: *(["']?)(.*)\1 *$/m.exec(frontMatter ?? '')?.[2];
  const name = take(/^[ \t]*accTitle *:(.*)/m);
  const description = take(/^[ \t]*accDescr *:(.*)/m) ?? take(/^[ \t]*accDescr *\{([^}]*)\}/m);
  // A directive sets Mermaid's theme and spacing, which the site's replace.
  take(/%%\{([^]*?)\}%%/);

  const [header, ...statements] = text
    .split('\n')
    .map((line, index) => ({ text: line.trim(), line: index + 1 }))
    .filter((statement) => statement.text && !statement.text.startsWith('%%'));
  if (!header) throw new CannotDraw('it is empty');
  return { header, statements, title, name, description };
}

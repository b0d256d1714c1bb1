import type { Place } from '../../diagnostics/diagnostic.ts';
import { hasModifier, type Fence } from '../../examples/fences.ts';
import { directivesIn, type Directive } from '../../examples/scala/directives.ts';
import type { PageTree } from '../../pipeline/page-trees.ts';

const lineEnding = /\r\n|\r|\n/;

export interface Section {
  fence: Fence;
  /** The script's line, from 0, that opens the fence. */
  opening: number;
  lines: string[];
}

/** One reading's fences. As `text`, which mdoc is given, they have no prose, so that rewording costs no run. */
export interface Script {
  page: PageTree;
  text: string;
  sections: Section[];
  /** Its `//> using` lines, at their lines in the script. tabtour acts on them, so they are blank in `text`. */
  directives: Directive[];
}

export function scriptOf(page: PageTree, fences: readonly Fence[]): Script {
  const text: string[] = [];
  const directives: Directive[] = [];
  const sections = fences.map((fence) => {
    // `@main` is refused inside mdoc's wrapper class, which the author of an unmarked fence never asked for.
    const code = fence.inferred ? fence.node.value.replace(/^@main\b[ \t]*/gm, '') : fence.node.value;
    const lines = code.split(lineEnding);
    const longestRun = Math.max(2, ...(code.match(/`+/g) ?? []).map((run) => run.length));
    const ticks = '`'.repeat(longestRun + 1);
    const opening = text.length;
    text.push(`${ticks}scala ${fence.marker}`, ...lines, ticks, '');
    for (const directive of hasModifier(fence, 'mdoc') ? directivesIn(lines.join('\n')) : []) {
      const line = opening + 1 + directive.line;
      directives.push({ ...directive, line });
      text[line] = '';
    }
    return { fence, opening, lines };
  });
  return { page, text: text.join('\n'), sections, directives };
}

/** Whether a line of the script is one of this fence's lines of code. */
export function holdsLine({ opening, lines }: Section, line: number): boolean {
  return line > opening && line <= opening + lines.length;
}

/** The section that holds a line of the script; the first one for a line that is not known. */
export function sectionAt({ sections }: Script, line: number): Section {
  const section = sections.findLast(({ opening }) => opening <= line) ?? sections[0];
  if (!section) throw new Error('A script has at least one fence.');
  return section;
}

/** The author's own place for a line and column of the script, both counted from 0. */
export function placeOf(script: Script, line: number, column: number): Place {
  const { fence, opening, lines } = sectionAt(script, line);
  const start = fence.node.position?.start ?? { line: 1, column: 1 };
  const index = Math.min(line - opening - 1, lines.length - 1);
  const code = lines[index];
  if (code === undefined) return script.page.locate(start.line, start.column);
  // What the page's line has more than the code is the indentation of lists and the marks of quotes.
  const written = script.page.text.split(lineEnding)[start.line + index] ?? code;
  // The end of a fence, where a missing bracket is noticed, is shown as the end of its last line.
  const within = index < line - opening - 1 ? code.length : column;
  return script.page.locate(start.line + 1 + index, Math.max(1, written.length - code.length + within + 1));
}

/** The same for scripts that ask for the same libraries and options, and empty for those that ask for none. */
export function directivesKey(directives: readonly Directive[]): string {
  return directives
    .filter(({ key }) => key !== 'scala')
    .map(({ key, values }) => [key, ...values].join(' '))
    .join('\n');
}

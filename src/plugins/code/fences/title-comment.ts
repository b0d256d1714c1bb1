import type { Line } from '../listing.ts';
import { grammars } from '../shiki/languages.ts';

/** A comment of one word, which may have a lead-in such as `File:`. */
const comment = /^\s*(?:\/\/|#(?!!)|<!--|\/\*)\s*(?:[^:@]{2,30}:\s+)?([\w./~%[\]+\\-]+?)\s*(?:-->|\*\/)?\s*$/;
const linesSearched = 4;

/** Expressive Code's habit: a comment near the top that names a file is the title. It hides the comment's line. */
export function takeTitleComment(lines: Line[]): string | undefined {
  for (const [index, line] of lines.slice(0, linesSearched).entries()) {
    const name = comment.exec(line.text)?.[1];
    if (!name || !isFileName(name)) continue;
    line.isHidden = true;
    // What is left must not start with a gap, or with front matter that holds nothing.
    const [above, below] = [lines[index - 1], lines[index + 1]];
    if (above?.text === '---' && below?.text === '---') above.isHidden = below.isHidden = true;
    const next = lines.slice(index).find(({ isHidden }) => !isHidden);
    if (next && !next.text.trim()) next.isHidden = true;
    return name;
  }
  return undefined;
}

function isFileName(name: string): boolean {
  const extension = /\.(\w+)$/.exec(name)?.[1] ?? '';
  const isPath = /^(?:~|\.{0,2})\/[\w.]|^\.[a-z]/.test(name);
  return isPath || grammars.has(extension) || (extension !== '' && name.includes('/'));
}

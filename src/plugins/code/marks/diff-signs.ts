import type { Mark } from '../fences/fence-info.ts';

/** The start of a patch, whose signs are its content. */
const patchHeader = /^(?:[*+-]{3}\s|@@\s|[\d,]+[acd][\d,]+\s*$)/;
const margin = /^([+-](?![+-]))?\s*/;

/** Takes the column of `+` and `-` off the code of `diff lang="js"`, so that it can be coloured as its language. */
export function takeDiffSigns(code: string): { code: string; marks: (Mark | undefined)[] } {
  const lines = code.split(/\r?\n/);
  if (lines.slice(0, 4).some((line) => patchHeader.test(line))) return { code, marks: [] };
  const margins = lines.map((line) => {
    const [indent = '', sign] = margin.exec(line) ?? [];
    return { line, sign, width: indent === line ? Infinity : indent.length };
  });
  const common = margins.reduce((least, { width }) => Math.min(least, width), Infinity);
  return {
    code: margins.map(({ line, sign }) => line.slice(common || (sign ? 1 : 0))).join('\n'),
    marks: margins.map(({ sign }) => (sign === '+' ? 'added' : sign === '-' ? 'removed' : undefined)),
  };
}

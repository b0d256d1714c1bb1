import { hasErrors, sortDiagnostics, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { counted, formatDiagnostic } from '../diagnostics/format.ts';
import { workingFolder } from './process/working-folder.ts';
import { endProgress } from './progress.ts';

export interface ReportSettings {
  /** Whether warnings fail. */
  strict?: boolean;
  /** Whether to show only the first few warnings of each kind. */
  brief?: boolean;
  stream?: NodeJS.WriteStream;
}

const briefly = 5;

export function statusOf(diagnostics: readonly Diagnostic[], strict = false): number {
  return Number(hasErrors(diagnostics) || (strict && diagnostics.length > 0));
}

export function tally(diagnostics: readonly Diagnostic[]): string {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  return `${counted(errors, 'error')}, ${counted(diagnostics.length - errors, 'warning')}`;
}

/** Prints diagnostics, errors last where they are seen, and returns the exit status. */
export function report(
  diagnostics: readonly Diagnostic[],
  { strict, brief, stream = process.stderr }: ReportSettings = {},
): number {
  endProgress();
  const colour = stream.isTTY && stream.hasColors();
  const print = (diagnostic: Diagnostic): void =>
    void stream.write(`${formatDiagnostic(diagnostic, workingFolder, colour)}\n\n`);
  const { warning = [], error = [] } = Object.groupBy(
    sortDiagnostics(diagnostics),
    ({ severity }) => severity,
  );

  if (!brief) warning.forEach(print);
  for (const [code, ofKind] of Map.groupBy(brief ? warning : [], (diagnostic) => diagnostic.code)) {
    const shown = ofKind.length > briefly * 2 ? ofKind.slice(0, briefly) : ofKind;
    shown.forEach(print);
    const more = ofKind.length - shown.length;
    if (more > 0) stream.write(`… and ${more} more ${code} warnings. \`tabtour check\` lists them all.\n\n`);
  }
  error.forEach(print);
  return statusOf(diagnostics, strict);
}

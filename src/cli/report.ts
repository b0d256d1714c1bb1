import { hasErrors, sortDiagnostics, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { counted, formatDiagnostic } from '../diagnostics/format.ts';
import { summarizeWarnings } from '../diagnostics/summary.ts';
import { workingFolder } from './process/working-folder.ts';
import { endProgress } from './progress.ts';

export interface ReportSettings {
  /** Whether warnings fail. */
  strict?: boolean;
  /** Whether to show each cause of the warnings only once. */
  brief?: boolean;
  stream?: NodeJS.WriteStream;
}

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

  const { warnings, omissions } = brief ? summarizeWarnings(warning) : { warnings: warning, omissions: [] };
  warnings.forEach(print);
  for (const line of omissions) stream.write(`${line}\n\n`);
  error.forEach(print);
  return statusOf(diagnostics, strict);
}

import { hasErrors, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { counted } from '../diagnostics/format.ts';
import { formatReport } from '../diagnostics/summary.ts';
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

/** Prints diagnostics, and returns the exit status. */
export function report(
  diagnostics: readonly Diagnostic[],
  { strict, brief, stream = process.stderr }: ReportSettings = {},
): number {
  endProgress();
  const colour = stream.isTTY && stream.hasColors();
  if (diagnostics.length > 0) stream.write(formatReport(diagnostics, workingFolder, { brief, colour }));
  return statusOf(diagnostics, strict);
}

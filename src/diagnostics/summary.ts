import { sortDiagnostics, type Diagnostic } from './diagnostic.ts';
import { counted, formatDiagnostic } from './format.ts';

/** A kind of warning with more causes than this shows only its commonest few. */
const mostCauses = 10;
const commonestFew = 5;

interface Summary {
  /** One for each cause, at its first place. */
  warnings: Diagnostic[];
  /** A line for each kind of warning that has more causes than are shown. */
  omissions: string[];
}

/** A warning's cause is its message, unless it names one. Each error is a cause of its own: each stops a build. */
function causeOf({ file, line, column, severity, code, message, cause }: Diagnostic): string {
  return JSON.stringify(
    severity === 'warning' ? [code, cause ?? message] : [code, message, file, line, column],
  );
}

/** Diagnostics as a terminal shows them, errors last where they are seen. `brief` names each cause only once. */
export function formatReport(
  diagnostics: readonly Diagnostic[],
  from: string,
  { brief, colour }: { brief?: boolean; colour?: boolean },
): string {
  const { warning = [], error = [] } = Object.groupBy(
    sortDiagnostics(diagnostics),
    ({ severity }) => severity,
  );
  const { warnings, omissions } = brief ? summarizeWarnings(warning) : { warnings: warning, omissions: [] };
  const format = (diagnostic: Diagnostic): string => formatDiagnostic(diagnostic, from, colour);
  return [...warnings.map(format), ...omissions, ...error.map(format)].map((text) => `${text}\n\n`).join('');
}

/** Names each cause of the warnings once, with its count. */
export function summarizeWarnings(diagnostics: readonly Diagnostic[]): Summary {
  const all = sortDiagnostics(diagnostics).filter(({ severity }) => severity === 'warning');
  const summary: Summary = { warnings: [], omissions: [] };
  for (const [code, ofKind] of Map.groupBy(all, (warning) => warning.code)) {
    const causes = [...Map.groupBy(ofKind, causeOf).values()].sort((a, b) => b.length - a.length);
    const omitted = causes.length > mostCauses ? causes.splice(commonestFew).flat() : [];
    summary.warnings.push(...causes.flatMap(firstWithCount));
    if (omitted.length > 0)
      summary.omissions.push(
        `… and ${omitted.length} more ${code} warnings. \`tabtour check\` lists them all.`,
      );
  }
  return summary;
}

function firstWithCount(repeats: Diagnostic[]): Diagnostic[] {
  const files = new Set(repeats.map(({ file }) => file));
  return repeats.slice(0, 1).map((first) => {
    if (repeats.length === 1) return first;
    const count = first.cause ? `${repeats.length} ${first.cause}` : repeats.length;
    return {
      ...first,
      message: `${first.message} (the first of ${count}, in ${counted(files.size, 'file')})`,
    };
  });
}

/**
 * Keeps a dev server from repeating itself, though it checks a page each time it is served. A cause is named again
 * only if it comes back after a save that was without it.
 */
export class SeenCauses {
  #sinceSave = new Set<string>();
  #beforeSave = new Set<string>();

  noteSave(): void {
    this.#beforeSave = this.#sinceSave;
    this.#sinceSave = new Set();
  }

  /** Those whose cause has not been seen, which it has from now on. */
  takeNew(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    const isSeen = (cause: string): boolean => this.#sinceSave.has(cause) || this.#beforeSave.has(cause);
    const fresh = diagnostics.filter((diagnostic) => !isSeen(causeOf(diagnostic)));
    for (const diagnostic of diagnostics) this.#sinceSave.add(causeOf(diagnostic));
    return fresh;
  }
}

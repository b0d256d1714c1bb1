import type { Diagnostic, Place } from './diagnostic.ts';

/** A wrong call, or a missing tool: printed without a stack trace, with exit status 2. */
export class UsageError extends Error {
  override name = 'UsageError';
}

/** A configuration file that cannot be used. Its message begins with the file's name. */
export class ConfigError extends UsageError {
  readonly place: Place;

  constructor(message: string, place: Place) {
    super(message);
    this.place = place;
  }
}

/** Faults in the content that stop the work: exit status 1. */
export class ContentError extends Error {
  override name = 'ContentError';
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[], message = diagnostics[0]?.message) {
    super(message);
    this.diagnostics = diagnostics;
  }
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

import type { Diagnostic } from './diagnostic.ts';

/** A wrong call, or a missing tool: printed without a stack trace, with exit status 2. */
export class UsageError extends Error {
  override name = 'UsageError';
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

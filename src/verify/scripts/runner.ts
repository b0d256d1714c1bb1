import type { Outcome } from './outcome.ts';
import type { Script } from './script.ts';

export type RunScript = (script: Script) => Promise<Outcome>;

/** What runs one version's examples: mdoc, or a command of the user's. */
export interface Runner {
  /** What the summary says of it, such as the compiler's version. */
  name: string;
  /** A hash of all that a script's outcome depends on. Where that is not known, the outcome is not cached. */
  keyOf?: (script: Script) => string | undefined;
  /** Lends `work` a way to run scripts. Nothing is carried from one session into the next. */
  session<T>(work: (run: RunScript) => Promise<T>): Promise<T>;
}

import type { Outcome } from './outcome.ts';
import type { Script } from './script.ts';

export type RunScript = (script: Script) => Promise<Outcome>;

/** What runs one version's examples: mdoc, or a command of the user's. */
export interface Runner {
  /** What the summary calls it. */
  name: string;
  /** A hash of all that outcomes depend on, apart from the code. Where that is not known, none is cached. */
  fingerprint?: string;
  /** Lends `work` a way to run scripts. Nothing is carried from one session into the next. */
  session<T>(work: (run: RunScript) => Promise<T>): Promise<T>;
}

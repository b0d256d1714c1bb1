import type { Text } from '../text/en.ts';
import { fill } from '../text/fill.ts';

/** Gives a piece of interface text. `version` fills the one place that such text can have. */
export type Words = (key: keyof Text, version?: string) => string;

export function wordsFrom(text: Text): Words {
  return (key, version = '') => fill(text[key], { version });
}

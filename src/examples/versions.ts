import { foldLabel, onlyVersion, type Family } from '../options/families.ts';
import { contradicts, singlesOut } from './scala/labels.ts';

/** One version that a page is read in. It is plain data, so that it can go to a worker with the page. */
export interface Version {
  /** What messages and the results file call it. */
  name: string;
  /** The word that marks its fences: `mdoc` for a version of Scala, `verify` for one with a command. */
  marker: 'mdoc' | 'verify';
  /** The languages of its fences, in lower case. Any language, if not given. */
  languages?: string[];
  /** The choice by which a reader gets its results. */
  choice?: { family: Family; label: string };
  /** Whether the tabs for the other labels of that family are closed to it. */
  keepsToLabel: boolean;
  /** Its compiler's version, or as much of it as is known. */
  scala?: string;
  /** The options on which its results depend. A version that has no compiler or command has none, and is not run. */
  setup?: string;
  /** The same as it was once written, with whole paths. Results that were recorded so still hold. */
  formerSetup?: string;
  /** The lines that begin each of its programs. */
  preamble?: string[];
}

/** Whether a tab or a text is for a version, for another one, or not about versions at all. */
export type Relevance = 'own' | 'other' | 'neutral';

/** `names` are all that a tab is called: its label, and its value if it has one. */
export function relevanceOf(names: readonly string[], { choice, keepsToLabel, scala }: Version): Relevance {
  if (scala && names.some((name) => contradicts(name, scala))) return 'other';
  if (choice && keepsToLabel) {
    const label = names.map((name) => labelIn(choice.family, name)).find(Boolean);
    if (label) return label === choice.label ? 'own' : 'other';
  }
  return scala && names.some((name) => singlesOut(name, scala)) ? 'own' : 'neutral';
}

/** The family's label that a name stands for, such as 'v2' for 'V2' or for 'v2 only'. */
export function labelIn(family: Family, name: string): string | undefined {
  return (
    family.labels.find((own) => foldLabel(own) === foldLabel(name)) ?? onlyVersion(name, [family])?.label
  );
}

/** Whether a version reads a page that has these labels as its `only`. */
export function readsPage(version: Version, only: readonly string[]): boolean {
  return only.length === 0 || only.some((label) => relevanceOf([label], version) !== 'other');
}

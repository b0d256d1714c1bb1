import { foldLabel, onlyVersion, type Family } from '../options/families.ts';
import { scalaOfLabel } from './scalas.ts';

/** One version that a page is read in. It is plain data, so that it can go to a worker with the page. */
export interface Version {
  label: string;
  /** The word that marks its fences: `mdoc` for the two Scalas, `verify` for a version with a command. */
  marker: 'mdoc' | 'verify';
  /** The languages of its fences, in lower case. Any language, if not given. */
  languages?: string[];
  /** The family in which a reader chooses it. */
  family?: Family;
  /** The options on which its results depend. A version that has no command has none, and is not run. */
  setup?: string;
}

/** The version, this one or another of its family, that a tab with this label is for. */
export function versionNamedBy(label: string, { marker, family }: Version): string | undefined {
  if (marker === 'mdoc') return scalaOfLabel(label)?.label;
  if (!family) return undefined;
  return (
    family.labels.find((own) => foldLabel(own) === foldLabel(label)) ?? onlyVersion(label, [family])?.label
  );
}

/** One of a family's versions. */
export interface Version {
  slug: string;
  label: string;
  /** The family's `data-` attributes, from which the browser's script tells the reader's choice. */
  family: { family: string; versions: string; default: string; detect?: string };
}

/** A run of text for the search index, with the id of the heading, panel or `<details>` that shows it. */
export interface Passage {
  id: string;
  /** The text of the heading that it stands under. */
  section?: string;
  /** The versions that must be chosen for it to show. */
  versions: Version[];
  heading?: boolean;
  text: string;
}

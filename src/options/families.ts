/** A set of labels whose groups switch together. */
export interface Family {
  /** The `class=` that marks its groups. */
  className: string;
  /** Its name in an address (`?name=label`) and in the reader's saved choices. */
  param: string;
  /** What the reader sees it called. */
  title: string;
  labels: string[];
  /** For a label, a regular expression for the other ways in which authors write it, in lower case. */
  aliases?: Record<string, string>;
  default: string;
  /** Whether a group may hold only some of the labels. */
  partial: boolean;
  /** Whether its labels are versions of one thing, or alternatives such as npm and Yarn. Unless set, they tell. */
  versions?: boolean;
  /** Whether the reader's operating system picks the first choice. */
  detectSystem: boolean;
  /** How to report a group that has exactly these labels and lacks the class. */
  withoutClass: 'error' | 'warning' | 'allowed';
}

export const builtInFamilies: readonly Family[] = [
  {
    className: 'tabs-scala-version',
    param: 'scala-version',
    title: 'Scala version',
    labels: ['Scala 2', 'Scala 3'],
    aliases: {
      'Scala 2': String.raw`scala[ -]?2(\.(\d+|x))*\+?`,
      'Scala 3': String.raw`scala[ -]?3(\.(\d+|x))*\+?|dotty`,
    },
    default: 'Scala 3',
    partial: false,
    detectSystem: false,
    withoutClass: 'error',
  },
  {
    className: 'tabs-build-tool',
    param: 'build-tool',
    title: 'Build tool',
    labels: ['Scala CLI', 'sbt', 'Mill'],
    aliases: { 'Scala CLI': 'scala-?cli' },
    default: 'Scala CLI',
    partial: false,
    detectSystem: false,
    withoutClass: 'warning',
  },
  {
    className: 'platform-os-options',
    param: 'os',
    title: 'System',
    labels: ['macOS', 'Linux', 'Windows', 'Other'],
    aliases: { macOS: 'mac( ?os)?( x)?|os ?x' },
    default: 'Other',
    partial: true,
    detectSystem: true,
    withoutClass: 'allowed',
  },
];

/** A label as it stands in an address or an id. `C++` and `C#` stay apart from `C`. */
export function slugOf(label: string): string {
  return label
    .toLowerCase()
    .replaceAll('+', '-plus')
    .replaceAll('#', '-sharp')
    .replace(/[^\p{L}\p{M}\p{N}.]+/gu, '-')
    .replace(/^-|-$/g, '');
}

/** Labels are the same when they differ only in case, spacing or Unicode composition. */
export function foldLabel(label: string): string {
  return label.normalize('NFC').replace(/\s+/g, ' ').trim().toLowerCase();
}

/** The family's own label for one that an author wrote, such as 'Scala 2' for 'Scala 2.13'. */
export function versionOf(written: string, { labels, aliases }: Family): string | undefined {
  const folded = foldLabel(written);
  return (
    labels.find((label) => foldLabel(label) === folded) ??
    labels.find(
      (label) => aliases?.[label] !== undefined && new RegExp(`^(?:${aliases[label]})$`).test(folded),
    )
  );
}

/** The version that a label such as 'Scala 3 Only' is restricted to. */
export function onlyVersion(
  label: string,
  families: readonly Family[],
): { family: Family; label: string } | undefined {
  const named = /^(?:only (?:in )?(.+)|(.+?)[ -]\(?only\)?)$/.exec(foldLabel(label));
  const version = named?.[1] ?? named?.[2];
  for (const family of families) {
    const match = family.labels.find((candidate) => foldLabel(candidate) === version);
    if (match) return { family, label: match };
  }
  return undefined;
}

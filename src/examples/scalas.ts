/** One of the two Scalas that a page is read in. */
export interface Scala {
  label: string;
  major: string;
  /** Its key in the `verify` options. */
  option: 'scala2' | 'scala3';
  /** What `::` adds to a library's name. */
  artifactSuffix: string;
  /** The artifacts of org.scala-lang that must all have the compiler's version. */
  artifacts: readonly string[];
}

export const scalas: readonly Scala[] = [
  {
    label: 'Scala 2',
    major: '2',
    option: 'scala2',
    artifactSuffix: '_2.13',
    artifacts: ['scala-library', 'scala-reflect', 'scala-compiler'],
  },
  {
    label: 'Scala 3',
    major: '3',
    option: 'scala3',
    artifactSuffix: '_3',
    artifacts: ['scala3-library_3', 'scala3-compiler_3'],
  },
];

/**
 * The one version that a tab's label names: 'Scala 3', 'Scala 3 Only', 'Только Scala 3'. It goes by the
 * numbers, since the words around them are translated.
 */
export function scalaOfLabel(label: string): Scala | undefined {
  if (!/scala\s*\d/i.test(label)) return undefined;
  const majors = new Set(label.match(/\d[\d.]*/g)?.map((number) => number.split('.')[0]));
  return majors.size === 1 ? scalas.find(({ major }) => majors.has(major)) : undefined;
}

import { nearest } from '../../diagnostics/nearest.ts';

/** The label that another may be a slip for: one that has at least half of its characters in common with it. */
export function similarLabel(written: string, labels: readonly string[]): string | undefined {
  const bySpelling = new Map(labels.map((label) => [withoutSeparators(label), label]));
  const word = withoutSeparators(written);
  const closest = nearest(word, bySpelling.keys(), Math.max(2, Math.floor(word.length / 2)));
  return closest === undefined ? undefined : bySpelling.get(closest);
}

/** So that 'Scala3.x' is nearer to 'Scala 3' than to 'Scala 2'. */
function withoutSeparators(label: string): string {
  return label.replace(/[\s._-]/g, '');
}

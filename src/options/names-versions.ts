import { foldLabel, type Family } from './families.ts';

const versionNumber = /\bv?\d+(?:\.(?:\d+|x))*\b\+?|\d+$/g;
const wordOfAge =
  /\b(?:old(?:er)?|new(?:er)?|legacy|classic|modern|before|after|previous|current|latest|next|stable|lts|beta|nightly|earlier|later)\b/g;
const joiningWord = /\b(?:and|or|to|up|since|until|from|above|below|version)\b/g;

/** Whether a family's labels are versions of one thing, as Vue 2 and Vue 3 are, and npm and Yarn are not. */
export function namesVersions({ versions, param, labels }: Family): boolean {
  if (versions !== undefined) return versions;
  if (/version|release|edition/i.test(param)) return true;
  // Without what tells versions apart, they are all one name, or none.
  const subjects = new Set(labels.map(subjectOf));
  // Or some are a number alone, as in 'Vue 2' and '3.x'.
  const isNumbered = labels.every((label) => /\d/.test(label));
  return subjects.size === 1 || (isNumbered && subjects.size === 2 && subjects.has(''));
}

/** What a label names, without saying which version of it. */
function subjectOf(label: string): string {
  return foldLabel(label)
    .replace(versionNumber, '')
    .replace(wordOfAge, '')
    .replace(joiningWord, '')
    .replace(/[^\p{L}#+]/gu, '');
}

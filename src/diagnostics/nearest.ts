import { distance } from 'fastest-levenshtein';

/** The candidate closest to a mistyped word, if any is within `limit` edits. */
export function nearest(
  word: string,
  candidates: Iterable<string>,
  limit = Math.max(2, Math.floor(word.length / 3)),
): string | undefined {
  let best: string | undefined;
  let least = limit + 1;
  for (const candidate of candidates) {
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    // Swapped letters count as two edits, but are the likelier slip.
    const winsTie = edits === least && edits <= limit && lettersOf(word) === lettersOf(candidate);
    if (edits < least || winsTie) [best, least] = [candidate, edits];
  }
  return best;
}

function lettersOf(word: string): string {
  return [...word.toLowerCase()].sort().join('');
}

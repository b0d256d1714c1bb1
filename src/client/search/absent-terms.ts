import { termsOf } from './match.ts';
import type { PageData } from './pagefind.ts';

/**
 * For a word that no page has, Pagefind 1.6.0 takes the longest word that it starts with. That forgives a slip at its
 * end, but also finds "lambda" on every French page, as "la". It does so on all pages or none, so one hit tells.
 */
export function hasAbsentTerm(query: string, { raw_content, locations }: PageData): boolean {
  const indexed = raw_content.split(' ');
  const matched = [...new Set(locations.map((at) => indexed[at] ?? ''))].flatMap(termsOf);
  return termsOf(query).some((term) => {
    const stub = matched.find((word) => isStub(word, term));
    // The stub may be a term of its own, as in "in inheritance".
    return stub !== undefined && !matched.some((word) => word.includes(term.slice(0, stub.length + 1)));
  });
}

/** Whether a word is too little of a term to be a form of it. In scripts without case, two characters may be enough. */
function isStub(word: string, term: string): boolean {
  if (!/^\p{Ll}/u.test(term) || !term.startsWith(word)) return false;
  return term.length > (word.length <= 2 ? word.length + 1 : word.length * 2 + 1);
}

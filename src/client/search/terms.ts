import { unspacedCharacters } from './words.ts';

/**
 * Pagefind drops punctuation. Its `includeCharacters` option keeps it only as part of a whole word, so `::` would
 * not find `x::xs`. Instead each operator is spelled as a word of letters, both in the index and in the query.
 */

/** A letter that no query starts with. At both ends of a spelling, it keeps one from being a prefix of another. */
const edge = 'ǂ';
/** In the scripts that have no spaces, a word of code ends where their letters or punctuation begin. */
const words = new RegExp(`[^\\s${unspacedCharacters}]+`, 'gu');
const symbols = /[-+*/\\<>=!&|:?^%~#@$.]+/g;
/** A word that is all symbols, but for the brackets, quotes or commas around it. */
const loneOperator = /^[([{'"‘“]*([-+*/\\<>=!&|:?^%~#@$._]+)[)\]}'"’”,;]*$/;
/** A name such as C# or C++. */
const nameWithSymbols = /(?<![\p{Script=Latin}\p{N}])[a-z](?:#|\+\+)(?![a-z#+])/giu;
/** Most words have no symbol, or only one that ends a sentence. */
const mayHoldOperator = /[-+*/\\<>=&|^%~#@$_]|[.!?:]{2}|(?<![A-Za-z\d])[!?:]/;
/** All between two spaces, if it has such a symbol. */
const stretchWithOperator = new RegExp(`(?<![^ ])[^ ]*?(?:${mayHoldOperator.source})[^ ]*`, 'g');
/** A longer run of symbols is a ruled line or a drawing. */
const longestOperator = 5;

function spell(operator: string): string {
  const letters = [...operator.toLowerCase()].map((character) => {
    const code = character.charCodeAt(0);
    return String.fromCharCode(97 + (code >> 4), 97 + (code & 15));
  });
  return edge + letters.join('') + edge;
}

/** One symbol that touches a word is mostly the punctuation of prose, so it does not count. */
function operatorsIn(word: string): string[] {
  const lone = loneOperator.exec(word)?.[1];
  const found = lone ? [lone] : (word.match(symbols) ?? []).filter((run) => run.length > 1);
  return found.filter((run) => run.length <= longestOperator && run !== '.');
}

/** Text for the index: each word is followed by the spellings of the operators in it. */
export function withOperatorsSpelled(text: string): string {
  // Most text has no symbol, and is passed over without being split into words.
  return text.replace(stretchWithOperator, spellOperators);
}

function spellOperators(text: string): string {
  return text.replace(words, (word) => {
    // The last dot may be the end of a sentence.
    const operators = operatorsIn(word).flatMap((run) => [run, run.replace(/(?<=[^.])\.$/, '')]);
    const names = /#|\+\+/.test(word) ? (word.match(nameWithSymbols) ?? []) : [];
    const terms = new Set([...operators, ...names]);
    return [word, ...[...terms].map(spell)].join(' ');
  });
}

/** What to ask Pagefind for. */
export function spellQuery(query: string): string {
  const spelled = query
    .replace(nameWithSymbols, (name) => ` ${spell(name)} `)
    .replace(words, (word) => {
      const operators = operatorsIn(word);
      const rest = word.replace(/[^\p{L}\p{M}\p{N}_]+/gu, ' ');
      return operators.length > 0 ? ` ${[rest, ...operators.map(spell)].join(' ')} ` : word;
    });
  // An operator leaves a gap among the index's words, so a phrase with one is never found as a phrase.
  return spelled === query ? query : spelled.replaceAll('"', '').trim();
}

export function isSpelling(word: string): boolean {
  return word.startsWith(edge);
}

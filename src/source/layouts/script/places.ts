import { placeAt, type Place } from '../../../diagnostics/diagnostic.ts';
import type { TextFile } from '../../files/decode.ts';

const stringOrComment = /(["'`])(?:\\.|(?!\1)[^\\\n])*\1|\/\/.*|\/\*[\s\S]*?\*\//g;

/** Where a word first stands in a script's files as a whole string or a key, or else the start of the first. */
export function placeInSources(sources: TextFile[], word: string): Place {
  const escaped = word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const pattern = new RegExp(`(?<=["'\`])${escaped}(?=["'\`])|(?<![\\w$./-])${escaped}(?=\\s*[:(])`);
  for (const { file, text } of sources) {
    const code = text.replace(stringOrComment, (found, quote) => (quote ? found : ' '.repeat(found.length)));
    const offset = code.search(pattern);
    if (offset !== -1) return placeAt(file, text, offset);
  }
  return placeAt(sources[0]?.file ?? '', sources[0]?.text ?? '', 0);
}

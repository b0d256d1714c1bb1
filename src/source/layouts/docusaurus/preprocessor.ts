import { warning } from '../../../diagnostics/diagnostic.ts';
import { standIn, startOf, textOfLines, type Line } from '../../snippets/lines.ts';
import type { Preprocessor } from '../../snippets/reader.ts';
import type { SiteSettings } from './config/schema.ts';
import { idioms } from './idioms.ts';

/** What a page and each of its partials go through first: the site's `markdown.preprocessor`, and the idioms. */
export function firstSteps({ markdown: { preprocessor } }: SiteSettings): Preprocessor {
  if (!preprocessor) return idioms;
  return {
    applies: () => true,
    run(lines, reader) {
      const [first] = lines;
      if (!first) return lines;
      const text = preprocessor({ filePath: startOf(first).file, fileContent: textOfLines(lines) });
      if (typeof text === 'string') return idioms.run(traced(text, lines, first), reader);
      const message =
        "the configuration's 'markdown.preprocessor' gives no text here, so this file is shown as it is";
      reader.report(
        first,
        warning(
          'generator-config',
          message,
          'The function cannot use packages, or files outside the project.',
        ),
      );
      return idioms.run(lines, reader);
    },
  };
}

/** The lines of a rewritten text. Those that are unchanged keep their places, and others take the nearest one. */
function traced(text: string, lines: Line[], first: Line): Line[] {
  const written = text.split('\n');
  const added = written.length - lines.length;
  return written.map((each, index) => {
    // A preprocessor mostly fills in values, or adds lines in one place.
    const same = [lines[index], lines[index - added]].find((line) => line?.text === each);
    return same ?? standIn(lines[index] ?? lines.at(-1) ?? first, each);
  });
}

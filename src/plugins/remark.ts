import type { Root } from 'mdast';
import type { Plugin } from 'unified';
import { VFile } from 'vfile';
import { z } from 'zod';
import { familiesSchema } from '../options/family-schema.ts';
import { validate } from '../options/validate.ts';
import { builtInText } from '../text/translations.ts';
import { createHighlighter, type Highlighter } from './code/shiki/highlighter.ts';
import { createEmbedded } from './embedded.ts';
import { withLines, type PageDiagnostic } from './report.ts';
import { extendParser } from './tree/extend-parser.ts';
import { wordsFrom } from './words.ts';

const schema = z.strictObject({
  /** Sets of tab labels that switch together, besides the built-in ones. */
  families: familiesSchema,
  /** The language of the controls' text. */
  language: z.string().default('en'),
  /** `false` leaves code blocks to another highlighter; Compare then marks no differences. */
  highlight: z.boolean().default(true),
});

export type RemarkTabtourOptions = z.input<typeof schema>;

let highlighter: Highlighter | undefined;

/** Tab tags and highlighted code for any unified pipeline. Warnings go to `file.messages`; an error is thrown. */
const remarkTabtour: Plugin<[(RemarkTabtourOptions | null)?], Root> = function (options) {
  const { families, language, highlight } = validate(schema, options ?? {}, 'tabtour/remark');
  const { data, run } = createEmbedded({
    families,
    words: wordsFrom(builtInText(language)),
    highlighter: highlight && (highlighter ??= createHighlighter()),
  });
  extendParser(this, data.micromarkExtensions ?? [], data.fromMarkdownExtensions?.flat());

  // The host gets each message whole, with its hint, and in the order of the lines.
  return (tree, file) => passOn(run(tree, new VFile({ value: file.value })), file);
};

export default remarkTabtour;

function passOn(diagnostics: PageDiagnostic[], file: VFile): void {
  const messages = diagnostics
    .sort((a, b) => a.line - b.line || a.column - b.column)
    .map(({ line, column, severity, code, message, hint }) => {
      const reason = withLines(hint ? `${message}. ${hint}` : message, (same) => same);
      const added = file.message(reason, { place: { line, column }, ruleId: code, source: 'tabtour' });
      added.fatal = severity === 'error';
      return added;
    });
  const fatal = messages.find((message) => message.fatal);
  if (fatal) throw fatal;
}

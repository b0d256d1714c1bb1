import type { Root } from 'mdast';
import type { Plugin } from 'unified';
import type { VFile } from 'vfile';
import { z } from 'zod';
import { hasErrors } from '../diagnostics/diagnostic.ts';
import { familiesSchema } from '../options/family-schema.ts';
import { validate } from '../options/validate.ts';
import { builtInText } from '../text/translations.ts';
import { renderCodeBlocks } from './code/blocks.ts';
import { Ids } from './ids.ts';
import { reportInto, withLines, type Problem } from './report.ts';
import { renderGroups } from './tabs/markup.ts';
import { buildGroups, registerTagSyntax } from './tabs/structure.ts';
import { walk } from './walk.ts';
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

/** Tab tags and highlighted code for any unified pipeline. Warnings go to `file.messages`; an error is thrown. */
const remarkTabtour: Plugin<[(RemarkTabtourOptions | null)?], Root> = function (options) {
  const { families, language, highlight } = validate(schema, options ?? {}, 'tabtour/remark');
  const words = wordsFrom(builtInText(language));
  registerTagSyntax(this.data());

  return (tree, file) => {
    const problems: Problem[] = [];
    buildGroups(tree, families, reportInto(problems));
    if (!hasErrors(problems)) {
      if (highlight) {
        renderCodeBlocks(tree, words, reportInto(problems));
        keepHighlighting(tree);
      }
      renderGroups(tree, new Ids(tree), { families, words });
    }
    passOn(problems, file);
  };
};

export default remarkTabtour;

/** Astro would highlight again, as plain text, any `pre` whose only child is a `code`. */
function keepHighlighting(tree: Root): void {
  walk(tree, (node) => {
    for (const child of node.type === 'markup' ? (node.data?.hChildren ?? []) : []) {
      if (child.type === 'element' && child.tagName === 'pre')
        child.children.push({ type: 'comment', value: '' });
    }
  });
}

function passOn(problems: Problem[], file: VFile): void {
  const messages = problems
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

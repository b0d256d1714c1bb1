import { warning } from '../../../diagnostics/diagnostic.ts';
import { frontMatterText } from '../../snippets/front-matter-value.ts';
import { replaceMatches, standIn, type Line } from '../../snippets/lines.ts';
import type { Preprocessor, SnippetReader } from '../../snippets/reader.ts';

/** The blocks that VitePress hands to Vue's compiler. A browser can make nothing of them. */
const vueBlock = /^<(script)(?![^>]*\b(?:src|client)\b)[\s>]|^<(style)\b[^>]*\b(?:module|scoped|lang)\b/;
const interpolation = /\{\{([^{}]+)\}\}/g;

/** A page of VitePress is a Vue component. Its front matter's values are filled in, and the rest is reported. */
export const vueSyntax: Preprocessor = {
  applies: (text) => /\{\{|^<(?:script|style)/m.test(text),
  run(lines, reader) {
    const code = reader.mapCode(lines);
    let closingTag: string | undefined;
    let isVerbatim = false;
    return lines.flatMap((line, index) => {
      const [, script, style] = (!closingTag && code.isProse(index) && vueBlock.exec(line.text)) || [];
      const name = script ?? style;
      if (name) {
        const hint = 'Remove it, and write out what it would have shown.';
        reader.report(
          line,
          warning('vue', `this <${name}> is for Vue, which is not run, so it is left out`, hint),
        );
        closingTag = `</${name}>`;
      }
      if (closingTag) {
        if (line.text.includes(closingTag)) closingTag = undefined;
        return standIn(line, '');
      }
      if (/^\s*:::/.test(line.text) && code.isProse(index)) isVerbatim = line.text.includes('v-pre');
      return isVerbatim || line.text.includes('v-pre')
        ? line
        : interpolate(line, (column) => code.isProse(index, column), reader);
    });
  },
};

function interpolate(line: Line, isProse: (column: number) => boolean, reader: SnippetReader): Line[] {
  return replaceMatches(line, interpolation, ({ index, 0: written, 1: expression = '' }) => {
    if (!isProse(index)) return undefined;
    const path = /^\s*\$frontmatter\.(\S+)\s*$/.exec(expression)?.[1];
    const value = path && frontMatterText(path, reader.page.data);
    if (value !== undefined) return [standIn(line, value)];
    const message = `${written} is for Vue, which is not run, so it is shown as typed`;
    reader.report(line, warning('vue', message, 'Write the value out.'));
    return undefined;
  });
}

import { warning } from '../../../../diagnostics/diagnostic.ts';
import type { Scope } from '../../../../plugins/components/expressions.ts';
import { standIn, textOfLines, type Line } from '../../../snippets/lines.ts';
import type { SnippetReader } from '../../../snippets/reader.ts';
import { Constants } from './constants.ts';

/** The blocks that VitePress hands to Vue's compiler. A browser can make nothing of them. */
const vueBlock = /^<(script)(?![^>]*\b(?:src|client)\b)[\s>]|^<(style)\b[^>]*\b(?:module|scoped|lang)\b/;

/** Takes Vue's `<script>` and `<style>` blocks out of a page, and gives what its template may name. */
export function takeScripts(source: Line[], reader: SnippetReader): { lines: Line[]; scope: Scope } {
  const map = reader.mapCode(source);
  const lines = [...source];
  const constants = new Constants(reader);
  for (const [start, line] of lines.entries()) {
    const [, script, style] = vueBlock.exec(line.text) ?? [];
    const name = script ?? style;
    if (!name || !map.isProse(start)) continue;
    const length = source.slice(start).findIndex(({ text }) => text.includes(`</${name}>`)) + 1;
    const block = source.slice(start, length ? start + length : undefined);
    lines.fill(standIn(line, ''), start, start + block.length);

    const code = /^<script[^>]*>([^]*)<\/script>/.exec(textOfLines(block))?.[1];
    // A name whose value cannot be told is reported where it is used.
    if (code !== undefined && constants.declare(code)) continue;
    const message = `this <${name}> is for Vue, which is not run, so ${script ? 'only its constants are read' : 'it is left out'}`;
    reader.report(line, warning('vue', message, 'Remove it, and write out what it would have shown.'));
  }
  return { lines, scope: constants.scope };
}

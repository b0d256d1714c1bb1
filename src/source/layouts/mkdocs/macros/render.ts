import { error, warning } from '../../../../diagnostics/diagnostic.ts';
import { isScalar, unknown } from '../../../../plugins/components/expressions.ts';
import { gapMarker } from '../../../../plugins/gaps/marker.ts';
import { withoutMarkers } from '../../../../plugins/markers.ts';
import { append, between, lineFrom, standIns, type Line } from '../../../snippets/lines.ts';
import { isDiagnostic, type SnippetReader } from '../../../snippets/reader.ts';
import { parseTemplate, type Block, type Delimiters, type Piece, type Tag } from './syntax.ts';
import { isTrue, textOf, valueOf } from './values.ts';

interface Settings {
  reader: SnippetReader;
  delimiters: Delimiters;
  includeFolder: string;
  variables: Map<string, unknown>;
  /** Whether Python of the site's own may define a name that `variables` lacks. */
  hasModule: boolean;
}

/** Renders the page, or one file that it includes. */
export function renderTemplate(lines: Line[], settings: Settings): Line[] {
  const { reader, variables, hasModule } = settings;
  const map = reader.mapCode(lines);
  const output: Line[] = [];
  const lineOf = ({ start }: Tag): Line => lineFrom(lines, map.pointAt(start));
  const evaluate = (code: string): unknown =>
    valueOf(code, (name) => (variables.has(name) || !hasModule ? variables.get(name) : unknown));
  const slice = (start: number, end: number): Line[] => between(lines, map.pointAt(start), map.pointAt(end));
  // Loops could make a page of any size, so each piece counts toward the limit on included text.
  const write = (at: Line, pieces: Line[]): void => append(output, reader.include(at, '', pieces));

  function render(pieces: Piece[]): void {
    for (const piece of pieces) {
      if (piece.kind === 'text')
        write(lineFrom(lines, map.pointAt(piece.start)), slice(piece.start, piece.end));
      else if (piece.kind === 'block') renderBlock(piece);
      else if (piece.kind === 'output') renderOutput(piece);
      else renderTag(piece);
    }
  }

  /** A value is Markdown here, as it is for the plugin. */
  function renderOutput(tag: Tag): void {
    const value = evaluate(tag.code);
    if (isScalar(value)) write(lineOf(tag), standIns(lineOf(tag), withoutMarkers(textOf(value))));
    else leaveGap(tag, value === undefined ? 'has no value' : undefined);
  }

  function renderTag(tag: Tag): void {
    const [, name, code = ''] = /^(\w+)\s*=(.*)$/s.exec(tag.code) ?? [];
    if (tag.name === 'set' && name) return void variables.set(name, evaluate(code.trim()));
    const path = tag.name === 'include' ? evaluate(tag.code) : undefined;
    if (typeof path !== 'string') return leaveGap(tag);
    const snippet = reader.read(path, [settings.includeFolder]);
    if (isDiagnostic(snippet)) return reader.report(lineOf(tag), snippet);
    append(
      output,
      reader.include(lineOf(tag), snippet.file, snippet.lines, (inner) => renderTemplate(inner, settings)),
    );
  }

  function renderBlock({ branches, end }: Block): void {
    for (const { tag, body } of branches) {
      if (tag.name === 'else') return render(body);
      if (tag.name === 'for') {
        if (renderLoop({ ...tag, end }, body)) return;
        continue;
      }
      // These only define something, whose uses are gaps.
      if (tag.name === 'macro' || tag.name === 'set')
        return void variables.set(/^\w*/.exec(tag.code)?.[0] ?? '', unknown);
      const holds = tag.name === 'if' || tag.name === 'elif' ? evaluate(tag.code) : unknown;
      if (holds === unknown) return leaveGap({ ...tag, end });
      if (isTrue(holds)) return render(body);
    }
  }

  /** Says whether anything was written, since otherwise the loop's `else` is. */
  function renderLoop(tag: Tag, body: Piece[]): boolean {
    const [, name = '', code = ''] = /^(\w+)\s+in\s+(.+)$/s.exec(tag.code) ?? [];
    const items = evaluate(code);
    if (!Array.isArray(items)) {
      leaveGap(tag);
      return true;
    }
    const outer = new Map(variables);
    for (const [index, item] of items.entries()) {
      if (reader.isFull) break;
      variables.set(name, item);
      variables.set('loop', {
        index: index + 1,
        index0: index,
        first: index === 0,
        last: index === items.length - 1,
        length: items.length,
      });
      render(body);
    }
    variables.clear();
    for (const [key, value] of outer) variables.set(key, value);
    return items.length > 0;
  }

  /** No mark can stand in code, where an output is as likely a sample of another template. */
  function leaveGap(tag: Tag, reason = 'needs Python, which is not run'): void {
    const name = `${tag.name} ${tag.code}`.trim().replace(/\s+/g, ' ');
    const isKept = !map.isProseAt(tag.start);
    const message = `'${name}' ${reason}, so it is ${isKept ? 'shown as typed' : 'left out'}`;
    const hint =
      "Write it out, set it under 'extra' in mkdocs.yml, or put {% raw %} and {% endraw %} around it.";
    reader.report(lineOf(tag), warning('macro', message, hint));
    write(lineOf(tag), isKept ? slice(tag.start, tag.end) : standIns(lineOf(tag), gapMarker(name)));
  }

  const { pieces, unclosed } = parseTemplate(map.text, settings.delimiters);
  for (const tag of unclosed)
    reader.report(
      lineOf(tag),
      error('unclosed-tag', `this {% ${tag.name} %} is never closed`, `Add {% end${tag.name} %}.`),
    );
  render(pieces);
  return output;
}

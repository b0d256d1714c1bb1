import type { Token } from 'liquidjs';
import { withoutRegionMarkers } from '../../../plugins/kramdown/html/markdown-regions.ts';
import type { TextFile } from '../../files/decode.ts';
import { withTagsAsText } from '../masking/marks.ts';
import { textOf } from '../ruby/values.ts';
import type { Span } from './trace.ts';

export type Captured = Pick<TracedOutput, 'buffer' | 'spans'>;

/** Collects what Liquid writes, and remembers where each piece came from. */
export class TracedOutput {
  buffer = '';
  readonly spans: Span[] = [];
  /** The tag that is running, which a computed value is traced to. */
  origin: { source: TextFile; offset: number } | undefined;
  /** Text that `capture` collected earlier, without the space around it. */
  readonly #captured: Map<string, Captured>;

  constructor(captured: Map<string, Captured>) {
    this.#captured = captured;
  }

  copy(masked: string, source: TextFile, offset: number): void {
    this.#append(masked, { source, offset, copied: true });
  }

  /** Copies braces that are only text, with the white space that `{{-` or `-}}` made Liquid trim. */
  copyAsTyped(source: TextFile, token: Token): void {
    const { text } = source;
    let { begin, end } = token;
    const last = this.spans.at(-1);
    const copiedUpTo =
      last?.copied && last.source === source ? last.offset + this.buffer.length - last.start : 0;
    if (text.startsWith('{{-', begin))
      while (begin !== copiedUpTo && /\s/.test(text[begin - 1] ?? '')) begin--;
    if (text.endsWith('-}}', end)) while (/\s/.test(text[end] ?? '')) end++;
    this.copy(text.slice(begin, end), source, begin);
  }

  /** A value stays text even if it looks like a tag. The tags in captured Markdown are still masked, and so live on. */
  write(value: unknown): void {
    const text = withTagsAsText(textOf(value));
    const content = withoutRegionMarkers(text).trim();
    const captured = this.#captured.get(content);
    if (captured) {
      const lead = text.indexOf(content);
      const shift = this.buffer.length + lead - (captured.buffer.length - captured.buffer.trimStart().length);
      for (const span of captured.spans) {
        const cut = Math.max(0, this.buffer.length - (span.start + shift));
        this.spans.push({
          ...span,
          start: span.start + shift + cut,
          offset: span.offset + (span.copied ? cut : 0),
        });
      }
      this.buffer += text;
    } else if (this.origin) {
      this.#append(text, { ...this.origin, copied: false });
    }
  }

  #append(text: string, from: Omit<Span, 'start'>): void {
    if (!text) return;
    this.spans.push({ start: this.buffer.length, ...from });
    this.buffer += text;
  }
}

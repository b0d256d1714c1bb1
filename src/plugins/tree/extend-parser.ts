import type { Extension as FromMarkdownExtension } from 'mdast-util-from-markdown';
import type { Extension } from 'micromark-util-types';
import type {} from 'remark-parse';
import type { Processor } from 'unified';

/** Teaches a processor's parser a syntax, and how to make nodes of it. */
export function extendParser(
  processor: Processor,
  syntax: Extension[],
  fromMarkdown: FromMarkdownExtension[] = [],
): void {
  const data = processor.data();
  (data.micromarkExtensions ??= []).push(...syntax);
  (data.fromMarkdownExtensions ??= []).push(...fromMarkdown);
}

const sources = new WeakMap<Processor, () => string>();

/**
 * Gives a way to read the whole text that is being parsed, which micromark shows one character at a time. Only the
 * first call wraps the parser, so that the text is the one that micromark gets, whatever a later wrapper changes.
 */
export function watchSource(processor: Processor): () => string {
  const known = sources.get(processor);
  if (known) return known;
  const { parser } = processor;
  if (!parser) throw new Error('remark-parse must come before this plugin');
  let source = '';
  processor.parser = (text, file) => {
    source = text;
    return parser(text, file);
  };
  const read = (): string => source;
  sources.set(processor, read);
  return read;
}

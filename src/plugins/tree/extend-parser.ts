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

/** Gives a way to read the whole text that is being parsed, which micromark shows one character at a time. */
export function watchSource(processor: Processor): () => string {
  const { parser } = processor;
  if (!parser) throw new Error('remark-parse must come before this plugin');
  let source = '';
  processor.parser = (text, file) => {
    source = text;
    return parser(text, file);
  };
  return () => source;
}

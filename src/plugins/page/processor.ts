import type { Root as HastRoot } from 'hast';
import type { Root } from 'mdast';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified, type Processor } from 'unified';
import { createPreset, type PresetOptions } from '../preset.ts';
import { makeEditsLinear } from './linear-edits.ts';
import { wordSlots } from './slots.ts';
import { hastOptions } from './to-hast.ts';

makeEditsLinear();

/** What is the same for all the pages of a site. */
export type PageSettings = Omit<PresetOptions, 'format' | 'words'>;

/** Parses a page, and takes it to finished HTML. */
export function createPageProcessor(settings: PageSettings, mdx: boolean): Processor<Root, Root, HastRoot> {
  const { read, remark, rehype } = createPreset({
    ...settings,
    format: mdx ? 'mdx' : 'md',
    words: wordSlots,
  });
  return unified().use(remarkParse).use(read).use(remark).use(remarkRehype, hastOptions).use(rehype);
}

/** Parses a page, and takes it as far as checked groups and plain `code` nodes. */
export function createReader(settings: PageSettings, mdx: boolean): Processor<Root> {
  const { read } = createPreset({ ...settings, format: mdx ? 'mdx' : 'md', words: wordSlots });
  return unified().use(remarkParse).use(read);
}

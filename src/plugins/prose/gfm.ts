import type { Root } from 'mdast';
import type { ConstructRecord } from 'micromark-util-types';
import remarkGfm from 'remark-gfm';
import type { Plugin, Processor } from 'unified';
import { walk } from '../tree/walk.ts';

/** For some of GitHub's constructs, what a text must hold for them to match anywhere in it. */
const signs: Record<string, RegExp | undefined> = {
  emailAutolink: /[\w+.-]@/,
  wwwAutolink: /www\./i,
  protocolAutolink: /https?:\/\//i,
  table: /\||:-|-:/,
};

/** GitHub's additions to Markdown. */
export const remarkGitHub: Plugin<[], Root> = function () {
  remarkGfm.call(this, { singleTilde: false });
  skipAbsentConstructs(this);
  skipNeedlessSearch(this);
};

/**
 * The parser tries each word as an email address, and each line as a table's header. Leaving out the constructs
 * that cannot match in a page saves 0.2 s on the benchmark's 385 pages.
 */
function skipAbsentConstructs(processor: Processor): void {
  const { parser } = processor;
  const syntax = processor.data('micromarkExtensions')?.at(-1);
  if (!parser || !syntax) return;
  const { text = {}, flow = {} } = syntax;
  processor.parser = (source, file) => {
    const absent = Object.keys(signs).filter((name) => !signs[name]?.test(source));
    Object.assign(syntax, { text: without(absent, text), flow: without(absent, flow) });
    try {
      return parser(source, file);
    } finally {
      // A plugin may take the processor's syntax to parse some text of its own.
      Object.assign(syntax, { text, flow });
    }
  };
}

function without(names: string[], constructs: ConstructRecord): ConstructRecord {
  const kept: ConstructRecord = {};
  for (const [code, all = []] of Object.entries(constructs)) {
    const others = [all].flat().filter(({ name = '' }) => !names.includes(name));
    if (others.length > 0) kept[code] = others;
  }
  return kept;
}

/**
 * After parsing, remark-gfm 4.0 goes through the tree four times for bare addresses that its parser has missed. Few
 * pages have any, and skipping the rest saves 0.1 s on the benchmark's 385 pages.
 */
function skipNeedlessSearch(processor: Processor): void {
  const autolinks = processor
    .data('fromMarkdownExtensions')
    ?.flat()
    .find(({ enter }) => enter?.literalAutolink);
  if (!autolinks?.transforms) return;
  autolinks.transforms = autolinks.transforms.map(
    (linkAddresses) => (tree) => (mayHoldBareAddress(tree) ? linkAddresses(tree) : undefined),
  );
}

function mayHoldBareAddress(tree: Root): boolean {
  let found = false;
  walk(tree, (node) => {
    if (node.type === 'text') found ||= /:\/\/|www\.|@/i.test(node.value);
    return !found && node.type !== 'link';
  });
  return found;
}

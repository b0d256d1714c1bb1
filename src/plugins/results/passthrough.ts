import type { Code, Root, RootContent } from 'mdast';
import type { Processor } from 'unified';
import { VFile } from 'vfile';
import { diagnosticOf, withLines, type Report } from '../report.ts';
import { embedElement, wrapInElement } from '../tree/element.ts';
import { walk } from '../tree/walk.ts';
import { badge, onlyProperties } from './only.ts';
import { textOf } from './output-lines.ts';
import type { Variant } from './variants.ts';

/** The Markdown that a `passthrough` fence printed, as nodes that stand in the fence's place. */
export function passThrough(
  fence: Code,
  variants: Variant[],
  reader: Processor<Root>,
  report: Report,
): RootContent[] {
  return variants.flatMap(({ only, after, output = [] }) => {
    const nodes = readMarkdown(output.map(textOf).join('\n'), fence, reader, report);
    const labelled =
      after.length > 0
        ? [wrapInElement('div', {}, [embedElement(badge(after.join(', '))), ...nodes])]
        : nodes;
    if (!only || nodes.length === 0) return labelled;
    const element = wrapInElement('div', onlyProperties(only), labelled);
    element.children.unshift(embedElement(badge(only.label)));
    return [element];
  });
}

function readMarkdown(text: string, fence: Code, reader: Processor<Root>, report: Report): RootContent[] {
  const file = new VFile(text);
  let tree: Root = { type: 'root', children: [] };
  try {
    tree = reader.runSync(reader.parse(file), file) as Root;
  } catch (thrown) {
    if (!file.messages.some((message) => message === thrown)) throw thrown;
  }
  for (const { line, message, ...diagnostic } of file.messages.map(diagnosticOf)) {
    report(fence, {
      ...diagnostic,
      message: `in line ${line} of this fence's output: ${withLines(message, Number)}`,
    });
  }
  // Whatever is found in it later, such as a broken link, is told at the fence.
  walk(tree, (node) => {
    node.position = fence.position;
  });
  return tree.children;
}

import type { Paragraph, PhrasingContent, RootContent } from 'mdast';

/** Cuts a paragraph around the nodes that are blocks, although they were written among its text. */
export function hoistBlocks(paragraph: Paragraph, isBlock: (node: RootContent) => boolean): RootContent[] {
  if (!paragraph.children.some(isBlock)) return [paragraph];
  const blocks: RootContent[] = [];
  let run: PhrasingContent[] = [];
  const flush = (): void => {
    const [first, last] = [run[0], run.at(-1)];
    if (first?.type === 'text') first.value = first.value.trimStart();
    if (last?.type === 'text') last.value = last.value.trimEnd();
    const children = run.filter((node) => node.type !== 'text' || node.value);
    const [start, end] = [children[0]?.position?.start, children.at(-1)?.position?.end];
    if (children.some((node) => node.type !== 'break'))
      blocks.push({ ...paragraph, children, position: start && end && { start, end } });
    run = [];
  };
  for (const node of paragraph.children) {
    if (!isBlock(node)) {
      run.push(node);
      continue;
    }
    flush();
    blocks.push(node);
  }
  flush();
  return blocks;
}

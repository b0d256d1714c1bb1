import type { Blockquote, Paragraph, RootContent } from 'mdast';
import type { Title } from '../../containers/nodes.ts';
import { classesOf } from '../../tree/has-class.ts';
import { createCallout } from '../kinds.ts';

/** `.note`, and how the Just the Docs, Chirpy and Minimal Mistakes themes spell it. */
const calloutClass =
  /^(?:prompt-|notice--)?(note|notice|info|tip|success|important|warning|caution|danger)(-title)?$/;

/** kramdown's `{: .note}` on a paragraph or a quote. With `.note-title`, a quote's first paragraph is the title. */
export function readCalloutClass(block: Paragraph | Blockquote): RootContent {
  const { className, ...properties } = block.data?.hProperties ?? {};
  const classes = classesOf({ className });
  const written = classes.find((each) => calloutClass.test(each));
  if (!written) return block;

  const [, name = '', titled] = calloutClass.exec(written) ?? [];
  const blocks = block.type === 'blockquote' ? block.children : [{ ...block, data: undefined }];
  const [first, ...rest] = blocks;
  const hasTitle = titled && first?.type === 'paragraph' && rest.length > 0;
  const title: Title | undefined = hasTitle ? { type: 'blockTitle', children: first.children } : undefined;
  return createCallout(name, title, title ? rest : blocks, {
    position: block.position,
    data: { hProperties: { ...properties, className: classes } },
  });
}

import type { RootContent } from 'mdast';
import { warning } from '../../../diagnostics/diagnostic.ts';
import { splitTitle, textParagraph, type Container } from '../../containers/nodes.ts';
import type { ContainerReader } from '../../containers/plugins.ts';
import { pointOf, type Report } from '../../report.ts';
import { calloutNames, createCallout } from '../kinds.ts';

const folds = { '!!!': undefined, '???': 'closed', '???+': 'open' } as const;

/** MkDocs's `!!! note "Title"`, and the folded `???` and `???+`. They take any name, as they do there. */
export const indentedCallouts: ContainerReader = {
  names: calloutNames,
  read: (children, { report }) =>
    children.map((node, index) =>
      node.type === 'container' && node.marker in folds ? toCallout(node, children[index + 1], report) : node,
    ),
};

function toCallout(container: Container, next: RootContent | undefined, report: Report): RootContent {
  const { marker, name, written, position, data } = container;
  const { title, body } = splitTitle(container);
  // `??? why` with nothing under it is prose.
  if (body.length === 0 && !title && !calloutNames.includes(name)) return textParagraph(written, container);
  if (body.length === 0 && next && (!title || pointOf(next).line === pointOf(container).line + 1)) {
    const hint = 'Indent its content by four spaces.';
    report(container, warning('empty-block', `this ${written} has no content`, hint));
  }
  return createCallout(name, title, body, { fold: folds[marker as keyof typeof folds], position, data });
}

import type { Blockquote, PhrasingContent, RootContent } from 'mdast';
import { warning } from '../../../diagnostics/diagnostic.ts';
import { nearest } from '../../../diagnostics/nearest.ts';
import type { Title } from '../../containers/nodes.ts';
import type { Report } from '../../report.ts';
import { calloutNames, createCallout } from '../kinds.ts';

const mark = /^\[!([a-z]+)\]([+-]?)[ \t]*/i;
const folds = { '': undefined, '-': 'closed', '+': 'open' } as const;

/** GitHub's `> [!NOTE]`, with VitePress's title after it and Obsidian's `-` and `+` for a folded one. */
export function readAlert(quote: Blockquote, source: string, report: Report): RootContent {
  const [paragraph, ...blocks] = quote.children;
  if (paragraph?.type !== 'paragraph') return quote;
  const [first, ...others] = paragraph.children;
  const match = first?.type === 'text' && mark.exec(first.value);
  if (!match || source[first.position?.start.offset ?? 0] === '\\') return quote;

  const [written, word = '', sign = ''] = match;
  const name = word.toLowerCase();
  if (!calloutNames.includes(name)) {
    const guess = nearest(name, calloutNames, name.length > 4 ? 2 : 1)?.toUpperCase();
    const hint = guess ? `Did you mean [!${guess}]?` : 'Write NOTE, TIP, IMPORTANT, WARNING or CAUTION.';
    report(first, warning('unsupported', `there is no callout [!${word}], so this is a plain quote`, hint));
    return quote;
  }

  const [line, rest] = splitFirstLine([{ ...first, value: first.value.slice(written.length) }, ...others]);
  // Words with nothing under them are the content, not a title.
  const hasTitle = line.length > 0 && rest.length + blocks.length > 0;
  const title: Title | undefined = hasTitle ? { type: 'blockTitle', children: line } : undefined;
  const text = hasTitle ? rest : [...line, ...rest];
  const body = text.length > 0 ? [{ ...paragraph, children: text }, ...blocks] : blocks;
  // GitHub's caution is its gravest kind. Elsewhere it is a milder warning.
  return createCallout(name === 'caution' ? 'danger' : name, title, body, {
    fold: folds[sign as keyof typeof folds],
    position: quote.position,
    data: quote.data,
  });
}

function splitFirstLine(nodes: PhrasingContent[]): [PhrasingContent[], PhrasingContent[]] {
  const at = nodes.findIndex(
    (node) => node.type === 'break' || (node.type === 'text' && node.value.includes('\n')),
  );
  const line = at === -1 ? nodes : nodes.slice(0, at);
  const rest = at === -1 ? [] : nodes.slice(at + 1);
  const cut = nodes[at];
  if (cut?.type === 'text') {
    const end = cut.value.indexOf('\n');
    line.push({ ...cut, value: cut.value.slice(0, end).trimEnd() });
    rest.unshift({ ...cut, value: cut.value.slice(end + 1) });
  }
  const isShown = (node: PhrasingContent): boolean => node.type !== 'text' || node.value !== '';
  return [line.filter(isShown), rest.filter(isShown)];
}

import type { Code, Html, Nodes } from 'mdast';
import { error, type UnplacedDiagnostic } from '../../../../diagnostics/diagnostic.ts';
import { pointOf } from '../../../report.ts';
import { walk } from '../../../tree/walk.ts';

/** A fence, comment or `<pre>` that holds tags, and may have lacked its own end and run on over them. */
export type VerbatimBlock = Code | Html;

export function verbatimBlocksIn(node: Nodes): VerbatimBlock[] {
  const blocks: VerbatimBlock[] = [];
  walk(node, (inner) => {
    const isVerbatim = inner.type === 'html' || (inner.type === 'code' && inner.data?.fence !== undefined);
    if (isVerbatim && inner.value.includes('{%')) blocks.push(inner);
    return inner.type !== 'tabGroup' && inner.type !== 'paragraph';
  });
  return blocks;
}

/** Whether it holds an end tag with no opening tag before it. */
export function holdsEndOf(verbatim: VerbatimBlock, name: string): boolean {
  let depth = 0;
  return tagsIn(verbatim, name).some((isEnd) => (depth += isEnd ? -1 : 1) < 0);
}

/** Whether it holds an opening tag with no end tag after it, and then the start of another fence. */
export function holdsStartOf(verbatim: VerbatimBlock, name: string): boolean {
  return tagsIn(verbatim, name).at(-1) === false && holdsFenceAfterTab(verbatim);
}

/**
 * Whether a fence that lacks its end was closed by the next tab's, so that the tags still pair up. It then
 * holds the end of its own tab and the start of another fence, which no example about tabs does.
 */
export function ranIntoNextTab(verbatim: VerbatimBlock): boolean {
  return holdsEndOf(verbatim, 'tab') && holdsFenceAfterTab(verbatim);
}

/** `fault` says what is wrong with the tag that is reported, and `lost` names the tag that was swallowed. */
export function unclosedVerbatimError(
  code: string,
  fault: string,
  lost: string,
  verbatim: VerbatimBlock,
): UnplacedDiagnostic {
  const fence = verbatim.type === 'code' ? verbatim.data?.fence : undefined;
  const what = fence ? 'code fence' : 'HTML comment or element';
  return error(
    code,
    `${fault}: an unclosed ${what}, opened on line {line:${pointOf(verbatim).line}}, swallowed its {% ${lost} %}`,
    fence ? `Close the fence with ${fence} on a line of its own.` : 'Close it with --> or its end tag.',
  );
}

/** For each tag of a name, whether it is an end tag. */
function tagsIn({ value }: VerbatimBlock, name: string): boolean[] {
  const tags = value.matchAll(new RegExp(String.raw`\{%-?\s*(end)?${name}\b`, 'g'));
  return Array.from(tags, ([, end]) => end !== undefined);
}

function holdsFenceAfterTab(verbatim: VerbatimBlock): boolean {
  const fence = verbatim.type === 'code' && verbatim.data?.fence;
  const tab = verbatim.value.search(/\{%-?\s*tab\s/);
  return (
    Boolean(fence) &&
    tab !== -1 &&
    new RegExp(String.raw`^[ \t]*${fence}+[ \t]*\w`, 'm').test(verbatim.value.slice(tab))
  );
}

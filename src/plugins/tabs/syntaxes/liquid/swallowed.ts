import type { Code, Html, Nodes } from 'mdast';
import { error, type UnplacedDiagnostic } from '../../../../diagnostics/diagnostic.ts';
import { pointOf } from '../../../report.ts';
import { walk } from '../../../tree/walk.ts';

/** A fence, comment or `<pre>` that holds tags, and may have lacked its own end and run on over them. */
export type Suspect = Code | Html;

export function suspectsIn(node: Nodes): Suspect[] {
  const suspects: Suspect[] = [];
  walk(node, (inner) => {
    const isVerbatim = inner.type === 'html' || (inner.type === 'code' && inner.data?.fence !== undefined);
    if (isVerbatim && inner.value.includes('{%')) suspects.push(inner);
    return inner.type !== 'tabGroup' && inner.type !== 'paragraph';
  });
  return suspects;
}

/** Whether it holds an end tag with no opening tag before it. */
export function holdsEndOf(suspect: Suspect, name: string): boolean {
  let depth = 0;
  return tagsIn(suspect, name).some((isEnd) => (depth += isEnd ? -1 : 1) < 0);
}

/** Whether it holds an opening tag with no end tag after it, and then the start of another fence. */
export function holdsStartOf(suspect: Suspect, name: string): boolean {
  return tagsIn(suspect, name).at(-1) === false && holdsFenceAfterTab(suspect);
}

/**
 * Whether a fence that lacks its end was closed by the next tab's, so that the tags still pair up. It then
 * holds the end of its own tab and the start of another fence, which no example about tabs does.
 */
export function ranIntoNextTab(suspect: Suspect): boolean {
  return holdsEndOf(suspect, 'tab') && holdsFenceAfterTab(suspect);
}

/** `fault` says what is wrong with the tag that is reported, and `lost` names the tag that was swallowed. */
export function describeSwallowed(
  code: string,
  fault: string,
  lost: string,
  suspect: Suspect,
): UnplacedDiagnostic {
  const fence = suspect.type === 'code' ? suspect.data?.fence : undefined;
  const what = fence ? 'code fence' : 'HTML comment or element';
  return error(
    code,
    `${fault}: an unclosed ${what}, opened on line {line:${pointOf(suspect).line}}, swallowed its {% ${lost} %}`,
    fence ? `Close the fence with ${fence} on a line of its own.` : 'Close it with --> or its end tag.',
  );
}

/** For each tag of a name, whether it is an end tag. */
function tagsIn({ value }: Suspect, name: string): boolean[] {
  const tags = value.matchAll(new RegExp(String.raw`\{%-?\s*(end)?${name}\b`, 'g'));
  return Array.from(tags, ([, end]) => end !== undefined);
}

function holdsFenceAfterTab(suspect: Suspect): boolean {
  const fence = suspect.type === 'code' && suspect.data?.fence;
  const tab = suspect.value.search(/\{%-?\s*tab\s/);
  return (
    Boolean(fence) &&
    tab !== -1 &&
    new RegExp(String.raw`^[ \t]*${fence}+[ \t]*\w`, 'm').test(suspect.value.slice(tab))
  );
}

import type { Code, Nodes } from 'mdast';
import { error, type Finding } from '../../diagnostics/diagnostic.ts';
import { pointOf } from '../report.ts';
import { walk } from '../walk.ts';

/** The first code fence among `nodes` that holds an end tag with no opening tag before it. */
export function findSwallowingFence(nodes: Nodes[], name: string): Code | undefined {
  let found: Code | undefined;
  for (const node of nodes) {
    walk(node, (inner) => {
      if (inner.type === 'code' && inner.data?.fence && firstUnpairedEnd(inner, name) !== -1) found ??= inner;
      return !found;
    });
  }
  return found;
}

/**
 * Whether a fence that lacks its end was closed by the next tab's, so that the tags still pair up. It then
 * holds the end of its own tab and the start of another fence, which no example about tabs does.
 */
export function ranIntoNextFence(code: Code): boolean {
  const fence = code.data?.fence;
  const end = fence ? firstUnpairedEnd(code, 'tab') : -1;
  return (
    end !== -1 &&
    new RegExp(String.raw`\{%-?\s*tab\s[^]*^[ \t]*${fence}+[ \t]*\w`, 'm').test(code.value.slice(end))
  );
}

export function describeSwallowed(code: Code, name: string): Finding {
  return error(
    'unclosed-tag',
    `this {% ${name} %} is never closed: an unclosed code fence, opened on line {line:${pointOf(code).line}}, swallowed its {% end${name} %}`,
    `Close the fence with ${code.data?.fence} on a line of its own.`,
  );
}

function firstUnpairedEnd(code: Code, name: string): number {
  let depth = 0;
  for (const match of code.value.matchAll(new RegExp(String.raw`\{%-?\s*(end)?${name}\b`, 'g'))) {
    depth += match[1] ? -1 : 1;
    if (depth < 0) return match.index;
  }
  return -1;
}

import type { Element } from 'hast';
import { toString } from 'hast-util-to-string';
import { hasClass } from '../tree/has-class.ts';
import { walkHast } from '../tree/walk.ts';

/** Whether the results in these elements differ, each being one version's. Two compilers word one error differently. */
export function behaveDifferently(versions: Element[]): boolean {
  return new Set(versions.map(behaviourOf)).size > 1;
}

/** What a version's examples gave. Of the compiler's messages, it tells only that there are some. */
function behaviourOf(version: Element): string {
  const lines: string[] = [];
  const messages = new Set<string>();
  walkHast(version, (node) => {
    if (node.type !== 'element') return true;
    // A note holds another version's result.
    if (node.tagName === 'pre' || hasClass(node, 'tt-output-note')) return false;
    const kind = node.tagName === 'span' ? node.properties.dataKind : undefined;
    if (kind === 'error' || kind === 'warning') messages.add(kind);
    else if (kind) lines.push(toString(node));
    return true;
  });
  return JSON.stringify([lines, [...messages].sort()]);
}

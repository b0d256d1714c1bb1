import type { Code, List, RootContent } from 'mdast';
import { classesOf } from '../../tree/has-class.ts';
import { readFenceInfo, type FenceInfo } from '../fences/fence-info.ts';
import { findInComments, type Instruction } from './comments.ts';

declare module 'mdast' {
  interface CodeData {
    /** The id of each item in the list of annotations that follows the block. */
    annotationIds?: string[];
  }
}

export interface Annotation extends Instruction {
  number: number;
}

/** MkDocs Material's `# (1)!` in a line of code. A block with the class `annotate` may leave out the `!`. */
export function findAnnotations(line: string, { language, classes }: FenceInfo): Annotation[] {
  const pattern = classes.includes('annotate') ? /(?<!\w)\(\d+\)!?/g : /(?<!\w)\(\d+\)!/g;
  return findInComments(line, pattern, language).map((found) => ({
    ...found,
    number: parseInt(found.text.slice(1)),
  }));
}

/** Whether a node is the numbered list that explains the block before it. */
export function explains(next: RootContent | undefined, code: Code): next is List {
  if (next?.type !== 'list' || !next.ordered) return false;
  const info = readFenceInfo(code);
  return code.value.split('\n').some((line) => findAnnotations(line, info).length > 0);
}

/** Gives the list's items the ids that the block's markers link to. */
export function linkAnnotations(code: Code, list: List, idPrefix: string): void {
  const annotationIds = list.children.map((item, index) => {
    const properties = ((item.data ??= {}).hProperties ??= {});
    return String((properties.id ??= `${idPrefix}-${index + 1}`));
  });
  code.data = { ...code.data, annotationIds };
  const properties = ((list.data ??= {}).hProperties ??= {});
  properties.className = ['tt-annotations', ...classesOf(properties)];
  // A marker counts the items from 1, whatever numbers the author gave them.
  list.start = 1;
}

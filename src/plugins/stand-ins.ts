import type { Root } from 'mdast';
import { walk } from './walk.ts';

/**
 * Noncharacters that carry a character through the parser without its meaning. Each is as long as what it
 * stands for, so positions hold, and decoding strips them from input.
 */
export const standIns = { brace: '\uFDD3', space: '\uFDD4' } as const;

export function hasStandIns(text: string): boolean {
  return text.includes(standIns.brace) || text.includes(standIns.space);
}

export function withoutStandIns(text: string): string {
  return text.replaceAll(standIns.brace, '{').replaceAll(standIns.space, ' ');
}

export function restoreStandIns(tree: Root): void {
  const restoreFields = (holder: object): void => {
    for (const [key, value] of Object.entries(holder)) {
      if (typeof value === 'string') Object.assign(holder, { [key]: withoutStandIns(value) });
    }
  };
  walk(tree, (node) => {
    restoreFields(node);
    if ('attributes' in node) node.attributes.forEach(restoreFields);
  });
}

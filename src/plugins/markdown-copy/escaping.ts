import type { Root, Text } from 'mdast';
import {
  defaultHandlers,
  type Handle,
  type Options,
  type SafeConfig,
  type State,
  type Unsafe,
} from 'mdast-util-to-markdown';

// To escape text and code, mdast-util-to-markdown tries a hundred patterns, one after another. These handlers try
// them all at once, and mostly find nothing to escape. docs/performance.md gives the gain.

/** Text that starts so has nothing to escape in its first character. */
const plainStart = /^[ ,]*[\p{L}\p{N}]/u;

/** For one processor, whose pages are all written with the same patterns. */
export function createQuickEscaping(): Options {
  /** By the constructs that the text lies in. */
  const finders = new Map<string, RegExp[]>();

  /** Only here is it known which extensions are in use. */
  const root: Handle = (node: Root, parent, state, info) => {
    const safe = state.safe.bind(state);
    state.safe = (input, config) => {
      const key = [...new Set(state.stack)].join();
      const found = finders.get(key) ?? findersFor(state);
      finders.set(key, found);
      const value = input ?? '';
      return found.some((finder) => matchesIn(value, finder, config)) ? safe(value, config) : value;
    };
    state.handlers.inlineCode = inlineCodeFrom(state.handlers.inlineCode);
    return defaultHandlers.root(node, parent, state, info);
  };

  return { handlers: { root, text: Object.assign(text, { peek }) } };
}

/** Expressions that find every character that may need escaping here, and a few that do not. */
function findersFor({ unsafe, stack }: State): RegExp[] {
  const applies = ({ inConstruct }: Unsafe): boolean =>
    !inConstruct?.length || [inConstruct].flat().some((name) => stack.includes(name));
  const patterns: Unsafe[] = [{ character: '\\' }, ...unsafe.filter(applies)];
  const byFlags = Map.groupBy(patterns, ({ unicode }) => (unicode ? 'gu' : 'g'));
  return [...byFlags].map(([flags, group]) => new RegExp(group.map(sourceOf).join('|'), flags));
}

/** Matches a pattern's character alone, if the right text stands around it. */
function sourceOf({ character, atBreak, before, after, beforeNode, afterNode }: Unsafe): string {
  const itself = character.replace(/[$()*+.?[\\\]^{|}]/, '\\$&');
  // The nodes beside the text are left to the library.
  if (beforeNode || afterNode) return itself;
  const lineStart = atBreak ? String.raw`[\r\n][\t ]*` : '';
  return `${itself}(?<=${lineStart}(?:${before ?? ''})${itself})(?=${after ?? ''})`;
}

/** What stands before and after the text is only context. */
function matchesIn(value: string, finder: RegExp, { before = '', after = '' }: SafeConfig): boolean {
  finder.lastIndex = before.length;
  const match = finder.exec(before + value + after);
  return match !== null && match.index < before.length + value.length;
}

const text: Handle = (node: Text, ...context) => defaultHandlers.text(node, ...context);

/** The library asks for a node's first character before it writes the one before. Without this it writes both. */
const peek: Handle = (node: Text, ...context) =>
  plainStart.test(node.value) ? node.value : text(node, ...context);

/** In code, the patterns are only about what follows a line break. */
function inlineCodeFrom(write: Handle): Handle {
  const inlineCode: Handle = (node: Text, parent, state, info) => {
    const { unsafe } = state;
    if (!/[\r\n]/.test(node.value)) state.unsafe = [];
    const written = write(node, parent, state, info);
    state.unsafe = unsafe;
    return written;
  };
  // It keeps the other's `peek`.
  return Object.assign(inlineCode, write);
}

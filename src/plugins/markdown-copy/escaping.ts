import type { Root, Text } from 'mdast';
import { defaultHandlers, type Handle, type Options, type State } from 'mdast-util-to-markdown';

// To escape text and code, mdast-util-to-markdown tries some fifty patterns, each about one character. These handlers
// try only those that can match, which gives the same result. Timed alone on the benchmark's 385 pages, writing takes
// 0.45 s with them and 0.71 s without.

/** Text that starts so has nothing to escape in its first character. */
const plainStart = /^[ ,]*[\p{L}\p{N}]/u;

function withPatterns(patterns: State['unsafe'], state: State, write: () => string): string {
  const { unsafe } = state;
  state.unsafe = patterns;
  const written = write();
  state.unsafe = unsafe;
  return written;
}

const text: Handle = (node: Text, parent, state, info) => {
  const surrounded = info.before + node.value + info.after;
  const patterns = state.unsafe.filter(({ character }) => surrounded.includes(character));
  return withPatterns(patterns, state, () => defaultHandlers.text(node, parent, state, info));
};

/** The library asks for a node's first character before it writes the one before. Without this it writes both. */
const peek: Handle = (node: Text, ...context) =>
  plainStart.test(node.value) ? node.value : text(node, ...context);

/** In code, the patterns are only about what follows a line break. */
function inlineCodeFrom(write: Handle): Handle {
  const inlineCode: Handle = (node: Text, parent, state, info) =>
    withPatterns(/[\r\n]/.test(node.value) ? state.unsafe : [], state, () =>
      write(node, parent, state, info),
    );
  // It keeps the other's `peek`.
  return Object.assign(inlineCode, write);
}

/** Only here is it known which extension writes inline code. */
const root: Handle = (node: Root, parent, state, info) => {
  state.handlers.inlineCode = inlineCodeFrom(state.handlers.inlineCode);
  return defaultHandlers.root(node, parent, state, info);
};

export const quickEscaping: Options = { handlers: { root, text: Object.assign(text, { peek }) } };

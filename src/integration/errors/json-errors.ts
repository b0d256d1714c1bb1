import { messageOf } from '../../diagnostics/failures.ts';
import type { VitePlugin } from '../vite/virtual-modules.ts';

/** Refuses a broken JSON file of the author's with its name and line. Vite 8's own JSON plugin gives neither. */
export function jsonErrors(): VitePlugin {
  return {
    name: 'tabtour:json-errors',
    enforce: 'pre',
    transform: {
      filter: { id: { include: /^[^\0]*\.json$/, exclude: /\/node_modules\// } },
      handler(text, file) {
        const mistake = jsonMistake(text.replace(/^\uFEFF/, ''));
        if (mistake) throw Object.assign(new Error(mistake.message), { loc: { file, line: mistake.line } });
      },
    },
  };
}

/** V8's message gives no position for an unexpected token. So this seeks the fewest lines that fail as the whole does. */
export function jsonMistake(text: string): { message: string; line: number } | undefined {
  const message = failureOf(text);
  if (message === undefined) return undefined;
  const stated = /^(?<reason>.*) at position \d+ \(line (?<line>\d+) column \d+\)$/.exec(message)?.groups;
  if (stated) return { message: stated.reason ?? message, line: Number(stated.line) };

  const lines = text.split(/(?<=\n)/);
  let [low, high] = [1, lines.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (failureOf(lines.slice(0, middle).join(''))?.startsWith('Unexpected token')) high = middle;
    else low = middle + 1;
  }
  return {
    message: message.startsWith('Unexpected token') ? 'Unexpected token in JSON' : message,
    line: low,
  };
}

function failureOf(text: string): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (thrown) {
    return messageOf(thrown);
  }
}

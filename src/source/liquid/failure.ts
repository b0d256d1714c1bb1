import { LiquidError } from 'liquidjs';
import { error, type UnplacedDiagnostic } from '../../diagnostics/diagnostic.ts';
import { messageOf } from '../../diagnostics/failures.ts';
import { limits } from '../limits.ts';

export class LimitReached extends Error {}

/** Where the tag starts that liquidjs failed in, if it says. */
export function offsetOfFailure(thrown: unknown, text: string): number | undefined {
  // A token that was cut from a tag's own markup has no offset in the file.
  if (!LiquidError.is(thrown) || thrown.token.input.length !== text.length) return undefined;
  const { begin } = thrown.token;
  return Math.max(text.lastIndexOf('{%', begin), text.lastIndexOf('{{', begin), 0);
}

/**
 * Puts what liquidjs threw into an author's terms. Its errors have no codes, so their wording is matched: see
 * src/util/error.ts, src/util/limiter.ts and src/parser/parser.ts in 10.31.0.
 */
export function describeFailure(thrown: unknown): UnplacedDiagnostic {
  const message = messageOf(thrown).replace(/(?:, file:.*)?, line:\d+, col:\d+$/s, '');
  const smaller = 'Loop over less, or split the page.';
  if (thrown instanceof LimitReached) return error('liquid-limit', message, smaller);
  if (message.includes('memory alloc limit')) {
    return error(
      'liquid-limit',
      `Liquid builds too much here; the limit is ${limits.liquidMemory} characters or items`,
      smaller,
    );
  }
  const unclosed = /^(?:tag \{%-?\s*(\w+)|(raw)).* not closed$/s.exec(message);
  if (unclosed) {
    const name = unclosed[1] ?? unclosed[2];
    return error('unclosed-tag', `this {% ${name} %} is never closed`, `Add {% end${name} %}.`);
  }
  const stray = /^tag "(\w+)" not found$/.exec(message)?.[1];
  if (stray)
    return error(
      'stray-tag',
      `this {% ${stray} %} belongs to no open block`,
      'Remove it, or add the tag that opens the block.',
    );
  return error(
    'liquid',
    `Liquid cannot run this: ${message}`,
    'Correct it, or put {% raw %} and {% endraw %} around it.',
  );
}

import { TokenKind, Value, type Template, type Token } from 'liquidjs';
import { floatOf } from './values.ts';

const done = new WeakSet<Template>();

/**
 * Gives the literals of a tag or output the values that they have in Ruby's Liquid: `2.0` is a float, and a backslash
 * in a string is a backslash. liquidjs has no option for either, so the tokens' `content` is replaced
 * (src/tokens/number-token.ts and quoted-token.ts in 10.31.0).
 * `text` is the file as it was typed, before the mask hid its backslashes.
 */
export function useRubyLiterals(template: Template, text: string): void {
  if (done.has(template)) return;
  done.add(template);
  for (const argument of template.arguments?.() ?? []) {
    const tokens =
      argument instanceof Value
        ? [...argument.initial.postfix, ...argument.filters.flatMap(({ args }) => args.flat())]
        : [argument];
    for (const token of tokens) if (typeof token === 'object') useRubyLiteral(token, text);
  }
}

export function useRubyLiteral(token: Token, text: string): void {
  const typed = text.slice(token.begin, token.end);
  if (token.kind === TokenKind.Number && typed.includes('.'))
    Object.assign(token, { content: floatOf(Number(typed)) });
  if (token.kind === TokenKind.Quoted && typed.includes('\\'))
    Object.assign(token, { content: typed.slice(1, -1) });
}

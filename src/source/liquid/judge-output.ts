import { Tokenizer, TypeGuards, type Context, type Liquid, type Output } from 'liquidjs';
import { warning, type Finding } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import { isRecord } from '../yaml.ts';
import type { Steps } from './tags.ts';

/** Whether `{{ }}` is Liquid's to fill in, and not code that happens to have two braces. */
export interface Verdict {
  isLiquid: boolean;
  finding?: Finding;
}

export interface Surroundings {
  inCode: () => boolean;
  /** In MDX, two braces in prose are JavaScript. */
  mdx: boolean;
}

const keepAsText = 'put {% raw %} and {% endraw %} around braces that are only text.';

/** Judges an output by how it is written, before Liquid parses it. */
export function judgeSyntax(expression: string, liquid: Liquid, { inCode, mdx }: Surroundings): Verdict {
  const filters = filtersOf(expression);
  const unknown = filters?.find((name) => !liquid.filters[name]);
  if (filters && unknown === undefined) return { isLiquid: true };
  if (mdx || inCode()) return { isLiquid: false };
  if (unknown === undefined) {
    const message = 'these braces are not valid Liquid, and are kept as typed';
    return { isLiquid: false, finding: warning('liquid', message, `Correct them, or ${keepAsText}`) };
  }
  const guess = nearest(unknown, Object.keys(liquid.filters));
  const message = `there is no filter '${unknown}'; the value passes through unchanged`;
  return {
    isLiquid: true,
    finding: warning('liquid', message, guess ? `Did you mean '${guess}'?` : 'Remove it.'),
  };
}

/** Judges an output by its value, as Liquid reaches it. */
export function* judgeValue(
  { token, value }: Output,
  context: Context,
  { inCode, mdx }: Surroundings,
  isInInclude: boolean,
): Steps<Verdict> {
  const isProse = (): boolean => !mdx && !inCode();
  const variable = value.initial.postfix.find(TypeGuards.isPropertyAccessToken)?.getText();
  if (variable === undefined) {
    // `{{ "{{" }}` is Liquid's way to write braces.
    const quotesBraces = /["'].*[{}].*["']/.test(token.getText());
    return { isLiquid: value.filters.length > 0 || quotesBraces || isProse() };
  }

  const found = yield value.initial.evaluate(context);
  if (found !== undefined)
    return { isLiquid: !isRecord(found) || variable.includes('.') || value.filters.length > 0 || isProse() };

  const isOwn = /^(?:site|page)\b/.test(variable);
  const hasDefault = value.filters.some((filter) => filter.name === 'default');
  const isOptionalParameter = isInInclude && /^include\b/.test(variable);
  if (isOptionalParameter || (hasDefault && (isOwn || isProse()))) return { isLiquid: true };

  const isMeant = variable.startsWith('site.') || (mdx && variable.startsWith('page.')) || isProse();
  // A loop's items need not all have the field that it shows.
  if (!isMeant) return { isLiquid: !isOwn && context.getSync(variable.split(/[.[]/, 1)) !== undefined };
  const finding = warning(
    'undefined-variable',
    `'${variable}' is not defined`,
    `Define it, or ${keepAsText}`,
  );
  return { isLiquid: !inCode(), finding };
}

/** The filters of a valid expression, or nothing if it is not valid. */
function filtersOf(expression: string): string[] | undefined {
  try {
    const tokenizer = new Tokenizer(expression.replaceAll('\u00A0', ' '));
    const { initial, filters } = tokenizer.readFilteredValue();
    tokenizer.skipBlank();
    return tokenizer.end() && initial.postfix.length === 1 ? filters.map((filter) => filter.name) : undefined;
  } catch {
    return undefined;
  }
}

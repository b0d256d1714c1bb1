import { Tokenizer, TypeGuards, type Context, type Liquid, type Output } from 'liquidjs';
import { warning, type UnplacedDiagnostic } from '../../../diagnostics/diagnostic.ts';
import { nearest } from '../../../diagnostics/nearest.ts';
import { isMap } from '../ruby/values.ts';
import type { Steps } from '../tags.ts';
import type { LiveRules } from './live-tags.ts';
import { namesSiteOrPage, rootOf, variablesIn } from './names.ts';

/** Whether `{{ }}` is Liquid's to fill in, and not text that happens to have two braces. */
export interface OutputKind {
  isLiquid: boolean;
  diagnostic?: UnplacedDiagnostic;
}

export interface OutputContext extends Pick<LiveRules, 'expectsLiquid' | 'isInclude' | 'isUserDefined'> {
  inCode: () => boolean;
  /** In MDX, two braces in prose are JavaScript. */
  mdx: boolean;
  /** A layout serves many pages, and not all have each key. */
  inLayout?: boolean;
  /** Whether a tag sets this variable. */
  isSet: (name: string) => boolean;
}

const keepAsText = 'put {% raw %} and {% endraw %} around braces that are only text.';
const asTyped: OutputKind = { isLiquid: false };
const filledIn: OutputKind = { isLiquid: true };

/** Classifies an output by how it is written, before Liquid parses it. */
export function classifyBySyntax(expression: string, liquid: Liquid, where: OutputContext): OutputKind {
  const { inCode, mdx, expectsLiquid, isSet } = where;
  const filters = filtersOf(expression);
  const unknown = filters?.find((name) => !liquid.filters[name]);
  if (filters && unknown === undefined) return filledIn;
  const looksLikeLiquid = expectsLiquid || namesSiteOrPage(expression) || isSet(rootOf(expression.trim()));
  if (mdx || !looksLikeLiquid || inCode()) return asTyped;
  if (unknown === undefined) {
    const message = 'these braces are not valid Liquid, and are kept as typed';
    return { isLiquid: false, diagnostic: warning('liquid', message, `Correct them, or ${keepAsText}`) };
  }
  const guess = nearest(unknown, Object.keys(liquid.filters));
  const message = `there is no filter '${unknown}'; the value passes through unchanged`;
  return {
    isLiquid: true,
    diagnostic: warning('liquid', message, guess ? `Did you mean '${guess}'?` : 'Remove it.'),
  };
}

/** Classifies an output by its value, as Liquid reaches it. */
export function* classifyByValue(output: Output, context: Context, where: OutputContext): Steps<OutputKind> {
  const { inCode, mdx, expectsLiquid, isInclude, inLayout, isSet, isUserDefined } = where;
  const { initial, filters } = output.value;
  const variable = initial.postfix.find(TypeGuards.isPropertyAccessToken)?.getText();
  if (variable === undefined) return { isLiquid: isLiquidLiteral(output, where) };

  const isProse = (): boolean => !mdx && !inCode();
  const root = rootOf(variable);
  const isGlobal =
    ['site', 'page', 'include', 'jekyll'].includes(root) && (expectsLiquid || root !== variable);
  if (!isGlobal && !isSet(root) && !(expectsLiquid && isProse())) return asTyped;

  const found = yield initial.evaluate(context);
  if (found !== undefined) {
    if (!expectsLiquid && !isSet(root) && inCode())
      return { isLiquid: variablesIn(variable).some(isUserDefined) };
    return { isLiquid: !isMap(found) || root !== variable || filters.length > 0 || isProse() };
  }

  const isOptional =
    (isInclude && root === 'include') || (inLayout && (root === 'page' || root === 'layout'));
  const takesDefault = (): boolean =>
    root === 'site' || (root === 'page' && (expectsLiquid || !inCode())) || isProse();
  if (isOptional || (filters.some(({ name }) => name === 'default') && takesDefault())) return filledIn;

  const looksLikeLiquid = variable.startsWith('site.') || (mdx && variable.startsWith('page.')) || isProse();
  // A loop's items need not all have the field that it shows.
  if (!looksLikeLiquid) return { isLiquid: isSet(root) && context.getSync([root]) !== undefined };
  const diagnostic = warning(
    'undefined-variable',
    `'${variable}' is not defined`,
    `Define it, or ${keepAsText}`,
  );
  // Jekyll shows nothing here, and MDX would take the braces for JavaScript.
  return { isLiquid: (expectsLiquid || mdx || isSet(root)) && !inCode(), diagnostic };
}

function isLiquidLiteral({ token, value }: Output, { inCode, mdx, expectsLiquid }: OutputContext): boolean {
  // `{{ "{{" }}` is Liquid's way to write braces.
  if (/["'].*[{}].*["']/.test(token.getText())) return true;
  if (value.filters.length > 0) return expectsLiquid || !inCode();
  return expectsLiquid && !mdx && !inCode();
}

/** The filters of a valid expression, or nothing if it is not valid. */
function filtersOf(expression: string): string[] | undefined {
  try {
    const tokenizer = new Tokenizer(expression);
    const { initial, filters } = tokenizer.readFilteredValue();
    tokenizer.skipBlank();
    return tokenizer.end() && initial.postfix.length === 1 ? filters.map((filter) => filter.name) : undefined;
  } catch {
    return undefined;
  }
}

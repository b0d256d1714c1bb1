import { nearest } from '../../../diagnostics/nearest.ts';
import { liquidBlockNames } from '../../../plugins/tabs/tag-names.ts';
import { namesSiteOrPage, rootOf, variablesIn } from './names.ts';

export interface LiveRules {
  inCode: (offset: number) => boolean;
  /** Whether the authors expect Liquid to run everywhere, as Jekyll's do. */
  expectsLiquid: boolean;
  isInclude: boolean;
  isUserDefined: (variable: string) => boolean;
  /** The variables that the file of an `include` or `link` tag sets. Nothing, if there is no such file. */
  resolve: (name: string, markup: string) => Iterable<string> | undefined;
}

const partsOfBlocks = ['else', 'elsif', 'when', 'break', 'continue'];
const namingFiles = ['include', 'include_relative', 'link', 'post_url'];
const loops = ['for', 'tablerow'];
const settingVariables = ['assign', 'capture', 'increment', 'decrement', ...loops];
const readingVariables = ['if', 'unless', 'case', 'echo', 'cycle', ...loops];
const assignment = /\{%-?\s*(?:assign|capture)\s+([\w-]+)/g;

/**
 * Decides, in reading order, which of a file's Liquid tags run, so that a sample of another template is shown as
 * typed. docs/jekyll.md has the rules as a table.
 */
export class LiveTags {
  /** The variables that the file sets, itself or through its includes. */
  readonly variables = new Set<string>();
  readonly #text: string;
  readonly #rules: LiveRules;
  readonly #open: { name: string; isLive: boolean }[] = [];
  readonly #lastEnds = new Map<string, number>();

  constructor(text: string, rules: LiveRules) {
    this.#text = text;
    this.#rules = rules;
    if (rules.expectsLiquid) return;
    // A loop may test a variable above the line that sets it.
    for (const { index, 1: name = '' } of text.matchAll(assignment))
      if (!rules.inCode(index)) this.variables.add(name);
  }

  runs(name: string, markup: string, offset: number): boolean {
    const isLive = this.#decide(name, markup, offset);
    if (liquidBlockNames.includes(name)) this.#open.push({ name, isLive });
    if (isLive && settingVariables.includes(name)) this.variables.add(rootOf(markup.trim()));
    if (isLive && loops.includes(name)) this.variables.add(`${name}loop`);
    return isLive;
  }

  /** The parser will report an unknown tag. If it is a block's, misspelt, the end tag is no second mistake. */
  noteUnknown(name: string, offset: number): void {
    const guess = nearest(name, liquidBlockNames, name.length > 3 ? 2 : 1);
    if (guess && this.#endsAfter(guess, offset) && !name.startsWith('end') && !this.#rules.inCode(offset)) {
      this.#open.push({ name: guess, isLive: false });
    }
  }

  #decide(name: string, markup: string, offset: number): boolean {
    const innermost = this.#open.at(-1);
    if (innermost && partsOfBlocks.includes(name)) return innermost.isLive;
    if (innermost && name === `end${innermost.name}`) return this.#open.pop()?.isLive === true;
    const setByFile = namingFiles.includes(name) ? this.#rules.resolve(name, markup) : undefined;
    if (setByFile) {
      for (const variable of setByFile) this.variables.add(variable);
      return true;
    }
    return this.#rules.inCode(offset)
      ? this.#runsInCode(name, markup, offset)
      : this.#runsInProse(name, markup);
  }

  #runsInProse(name: string, markup: string): boolean {
    const { expectsLiquid, isInclude } = this.#rules;
    if (expectsLiquid || isInclude) return true;
    // Outside a loop, these would drop the rest of the page.
    if (name === 'break' || name === 'continue') return false;
    if (!readingVariables.includes(name)) return true;
    const read = variablesIn(markup);
    const isKnown = (variable: string): boolean =>
      namesSiteOrPage(variable) || variable.startsWith('jekyll.') || this.variables.has(rootOf(variable));
    return read.length === 0 || read.some(isKnown);
  }

  #runsInCode(name: string, markup: string, offset: number): boolean {
    const { expectsLiquid, isInclude, isUserDefined } = this.#rules;
    if (liquidBlockNames.includes(name) && !this.#endsAfter(name, offset)) return false;
    if (expectsLiquid && (name === 'assign' || name === 'capture')) return true;
    const isKnown = (variable: string): boolean => {
      const root = rootOf(variable);
      if (this.variables.has(root) || (isInclude && root === 'forloop')) return true;
      return expectsLiquid ? ['site', 'page', 'include'].includes(root) : isUserDefined(variable);
    };
    return variablesIn(markup).some(isKnown);
  }

  #endsAfter(name: string, offset: number): boolean {
    const last = this.#lastEnds.get(name) ?? this.#text.lastIndexOf(`end${name}`);
    this.#lastEnds.set(name, last);
    return last > offset;
  }
}

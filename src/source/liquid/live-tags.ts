import { nearest } from '../../diagnostics/nearest.ts';
import { liquidBlockNames } from '../../plugins/tabs/tag-names.ts';

export interface LiveRules {
  inCode: (offset: number) => boolean;
  /** Jekyll's authors know that code is no shelter from Liquid. */
  jekyll: boolean;
  /** Whether an `include` or `link` tag names a file that exists. */
  resolves: (name: string, markup: string) => boolean;
}

const partsOfBlocks = ['else', 'elsif', 'when', 'break', 'continue'];
const namingFiles = ['include', 'include_relative', 'link', 'post_url'];
const settingVariables = ['assign', 'capture', 'for', 'tablerow'];
const variableName = /(?<![\w.'"/-])[a-z_][\w-]*/gi;

/**
 * Decides, in reading order, which of a file's Liquid tags run. All do in prose. In code, one runs only if it
 * uses the site's own values or files, so that an example from another template is shown as typed.
 */
export class LiveTags {
  readonly #text: string;
  readonly #rules: LiveRules;
  readonly #open: { name: string; isLive: boolean }[] = [];
  readonly #variables = new Set(['site', 'page', 'include', 'forloop']);
  readonly #lastEnds = new Map<string, number>();

  constructor(text: string, rules: LiveRules) {
    this.#text = text;
    this.#rules = rules;
  }

  runs(name: string, markup: string, offset: number): boolean {
    const isLive = this.#decide(name, markup, offset);
    if (liquidBlockNames.includes(name)) this.#open.push({ name, isLive });
    if (isLive && settingVariables.includes(name)) this.#variables.add(/[\w-]+/.exec(markup)?.[0] ?? '');
    return isLive;
  }

  /** The parser will report an unknown tag. If it is a block's, misspelt, the end tag is no second mistake. */
  noteUnknown(name: string, offset: number): void {
    const meant = nearest(name, liquidBlockNames, name.length > 3 ? 2 : 1);
    if (meant && this.#endsAfter(meant, offset) && !name.startsWith('end') && !this.#rules.inCode(offset)) {
      this.#open.push({ name: meant, isLive: false });
    }
  }

  #decide(name: string, markup: string, offset: number): boolean {
    const { inCode, resolves, jekyll } = this.#rules;
    const innermost = this.#open.at(-1);
    if (innermost && partsOfBlocks.includes(name)) return innermost.isLive;
    if (innermost && name === `end${innermost.name}`) return this.#open.pop()?.isLive === true;
    if (namingFiles.includes(name) && resolves(name, markup)) return true;
    if (!inCode(offset)) return true;
    if (liquidBlockNames.includes(name) && !this.#endsAfter(name, offset)) return false;
    if (jekyll && (name === 'assign' || name === 'capture')) return true;
    return (markup.match(variableName) ?? []).some((word) => this.#variables.has(word));
  }

  #endsAfter(name: string, offset: number): boolean {
    const last = this.#lastEnds.get(name) ?? this.#text.lastIndexOf(`end${name}`);
    this.#lastEnds.set(name, last);
    return last > offset;
  }
}

import {
  Hash,
  Tag,
  TypeGuards,
  Value,
  type Context,
  type Liquid,
  type TagToken,
  type Template,
  type TopLevelToken,
  type Parser,
} from 'liquidjs';
import { packCode } from '../../plugins/code/packed.ts';
import { restoreLiterals } from '../../plugins/markers.ts';
import { reveal } from './masking/marks.ts';
import { useRubyLiteral } from './ruby/literals.ts';
import { textOf } from './ruby/values.ts';
import type { TracedOutput } from './tracing/traced-output.ts';

export type Steps<Result = void> = Generator<unknown, Result, unknown>;

/** What the tags need from the page that is being expanded. */
export interface TagHost {
  include(token: TagToken, name: string, context: Context, output: TracedOutput): Steps;
  link(token: TagToken, path: string, output: TracedOutput): string;
  /** Fills in `@NAME@`, for code that later steps cannot see into. */
  fillVariables(code: string): string;
}

/** Splits an include's markup into its file name, which may hold `{{ }}`, and its parameters. */
export function splitInclude(markup: string): { name: string; parameters: string } {
  const match = /^\s*(?:["'“‘]([^"'”’]+)["'”’]|((?:\{\{.*?\}\}|\S)+))/.exec(markup);
  return { name: match?.[1] ?? match?.[2] ?? '', parameters: markup.slice(match?.[0].length) };
}

/** In an include's parameters, a backslash escapes the string's own quote and nothing else. See useRubyLiterals. */
function parseParameters(parameters: string): Hash {
  const hash = new Hash(parameters, true);
  for (const token of Object.values(hash.hash)) {
    if (token && TypeGuards.isQuotedToken(token)) {
      const typed = token.getText();
      const quote = typed.charAt(0);
      Object.assign(token, { content: typed.slice(1, -1).replaceAll(`\\${quote}`, quote) });
    } else if (token) useRubyLiteral(token, parameters);
  }
  return hash;
}

export function linkPath(markup: string): string {
  return markup.trim().replace(/^["'“‘]|["'”’]$/g, '');
}

/** Adds Jekyll's own tags. */
export function registerTags(liquid: Liquid, host: () => TagHost): void {
  function* fillIn(text: string, context: Context): Steps<string> {
    let result = '';
    for (const [index, part] of text.split(/\{\{(.*?)\}\}/).entries()) {
      result += index % 2 === 0 ? part : textOf(yield new Value(part, liquid).value(context));
    }
    return result;
  }

  class Include extends Tag {
    *render(context: Context, output: TracedOutput): Steps {
      const { name, parameters } = splitInclude(this.token.args);
      const file = yield* fillIn(name, context);
      context.push({ include: yield parseParameters(parameters).render(context) });
      yield host().include(this.token, file, context, output);
      context.pop();
    }
  }

  class Link extends Tag {
    *render(context: Context, output: TracedOutput): Steps<string> {
      return host().link(this.token, yield* fillIn(linkPath(this.token.args), context), output);
    }
  }

  class Highlight extends Tag {
    readonly #body: Template[] = [];

    constructor(token: TagToken, rest: TopLevelToken[], engine: Liquid, parser: Parser) {
      super(token, rest, engine);
      for (let next = rest.shift(); next; next = rest.shift()) {
        if (TypeGuards.isTagToken(next) && next.name === 'endhighlight') return;
        this.#body.push(parser.parseToken(next, rest));
      }
      throw new Error(`tag ${token.getText()} not closed`);
    }

    *render(context: Context): Steps<string> {
      const body = textOf(yield liquid.renderer.renderTemplates(this.#body, context));
      return packCode(
        this.token.args.trim(),
        host()
          .fillVariables(restoreLiterals(reveal(body)))
          .replace(/^[ \t]*\n+/, '')
          .trimEnd(),
      );
    }
  }

  liquid.registerTag('include', Include);
  liquid.registerTag('include_relative', Include);
  liquid.registerTag('link', Link);
  liquid.registerTag('post_url', Link);
  liquid.registerTag('highlight', Highlight);
}

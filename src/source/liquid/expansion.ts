import { relative } from 'node:path';
import {
  Context,
  LiquidError,
  Output,
  toValueSync,
  TypeGuards,
  type Liquid,
  type TagToken,
  type Template,
  type Token,
} from 'liquidjs';
import { error, placeAt, warning, type Diagnostic, type Finding } from '../../diagnostics/diagnostic.ts';
import { encodePath } from '../address.ts';
import { limits } from '../limits.ts';
import type { SourcePage } from '../page.ts';
import type { Project } from '../project.ts';
import { describeFailure, LimitReached } from './failure.ts';
import { TracedOutput } from './output.ts';
import type { Steps, TagHost } from './tags.ts';
import { findInclude } from './targets.ts';
import type { Compiled, Templates } from './templates.ts';
import { pageVariables } from './variables.ts';

export interface Engine {
  project: Project;
  liquid: Liquid;
  templates: Templates;
  site: () => Record<string, unknown>;
  findLink: (path: string) => { address: string; found: boolean };
}

/** One page's run through Liquid. */
export class Expansion implements TagHost {
  readonly diagnostics: Diagnostic[] = [];
  /** Addresses that `{% link %}` has already warned about. */
  readonly unresolved = new Set<string>();
  readonly #engine: Engine;
  readonly #page: SourcePage;
  readonly #captured = new Map<string, TracedOutput>();
  /** The page, then each include that is running. */
  readonly #files: Compiled[] = [];
  #steps = 0;

  constructor(engine: Engine, page: SourcePage) {
    this.#engine = engine;
    this.#page = page;
  }

  /** The page's Markdown, or nothing if Liquid could not finish. */
  run(): TracedOutput | undefined {
    const { liquid, templates, site } = this.#engine;
    const globals = {
      get site() {
        return site();
      },
      page: pageVariables(this.#page),
      jekyll: { environment: 'production' },
    };
    const context = new Context({}, liquid.options, { sync: true, globals }, { liquid });
    const output = new TracedOutput(this.#captured);
    try {
      toValueSync(this.#runFile(templates.page(this.#page), context, output));
      return output;
    } catch (thrown) {
      if (!(thrown instanceof Stopped)) throw thrown;
      return undefined;
    }
  }

  /** Stands in for liquidjs's renderer, to trace each piece and count the steps. */
  *render(templates: Template[], context: Context, given?: TracedOutput): Steps<string> {
    const output = given ?? new TracedOutput(this.#captured);
    this.#step(output);
    for (const template of templates) {
      const { token } = template;
      const { source } = this.#current();
      try {
        if (TypeGuards.isHTMLToken(token)) {
          output.copy(token.getContent(), source, token.begin + token.trimLeft);
        } else {
          output.origin = { source, offset: token.begin };
          if (template instanceof Output && !(yield* this.#isFilled(template, context))) {
            output.copy(source.text.slice(token.begin, token.end), source, token.begin);
          } else {
            const result = yield template.render(context, output);
            if (result) output.write(result);
          }
        }
        this.#step(output);
      } catch (thrown) {
        // A limit is reported at the loop or include that ran into it, not at the text inside.
        if (
          thrown instanceof Stopped ||
          (thrown instanceof LimitReached && !TypeGuards.isTagToken(token) && context.getSync(['forloop']))
        )
          throw thrown;
        this.#report(LiquidError.is(thrown) ? thrown.token : token, describeFailure(thrown));
        throw new Stopped();
      }
      if (context.breakCalled || context.continueCalled) break;
    }
    if (!given) this.#captured.set(output.buffer.trim(), output);
    return output.buffer;
  }

  *include(token: TagToken, name: string, context: Context, output: TracedOutput): Steps {
    const { project, templates } = this.#engine;
    const near =
      token.name === 'include_relative' ? [this.#current().source.file, this.#page.file] : undefined;
    const found = findInclude(project, name, near);
    if ('fault' in found) {
      const where = near ? 'beside this page' : `in ${project.layout.includes}`;
      return this.#report(
        token,
        found.fault === 'outside'
          ? error('outside-content', `'${name}' lies outside the content folder`, 'Copy the file in.')
          : error('include', `there is no file '${name}' ${where}`, 'Correct the name, or add the file.'),
      );
    }
    if (this.#files.length > limits.includeDepth) {
      const chain = [...this.#files.map(({ source }) => source.file), found.file].map((file) =>
        relative(project.root, file),
      );
      const again = chain.findIndex((file, index) => chain.indexOf(file) < index);
      const cycle = chain.slice(chain.indexOf(chain[again] ?? ''), again + 1);
      this.#report(
        token,
        again === -1
          ? error(
              'include-depth',
              `includes are nested too deeply; the limit is ${limits.includeDepth}`,
              'Merge some of them.',
            )
          : error(
              'include-cycle',
              `these includes form a cycle: ${cycle.join(' → ')}`,
              'Remove one of the includes.',
            ),
      );
      throw new Stopped();
    }
    yield* this.#runFile(templates.include(found.file), context, output);
  }

  link(token: TagToken, written: string): string {
    const { project, findLink } = this.#engine;
    const post = project.pages.find(
      (page) => token.name === 'post_url' && page.path.includes(`_posts/${written.replace(/^\//, '')}.`),
    );
    const { address, found } = findLink(post?.path ?? written);
    if (!found && !project.options.outside) {
      const hint = "Correct the path, or name the site that serves it with the 'outside' option.";
      this.#report(token, warning('broken-link', `there is no page or file '${written}' to link to`, hint));
      this.unresolved.add(address);
    }
    return encodePath(address);
  }

  *#runFile(compiled: Compiled, context: Context, output: TracedOutput): Steps {
    this.diagnostics.push(...compiled.diagnostics);
    if (!compiled.templates) throw new Stopped();
    this.#files.push(compiled);
    yield* this.render(compiled.templates, context, output);
    this.#files.pop();
  }

  /** Whether `{{ }}` is Liquid's to fill in, and not code that happens to have two braces. */
  *#isFilled(output: Output, context: Context): Steps<boolean> {
    const { token, value } = output;
    const written = this.#current().source.text.slice(token.begin, token.end);
    const variable = value.initial.postfix.find(TypeGuards.isPropertyAccessToken)?.getText();
    const inCode = (): boolean => this.#page.mdx || this.#current().inCode(token.begin);
    if (variable === undefined)
      return value.filters.length > 0 || /["'].*[{}].*["']/.test(written) || !inCode();

    if ((yield value.initial.evaluate(context)) !== undefined) return true;
    const optional = /^include\b/.test(variable) && this.#files.length > 1;
    if (
      optional ||
      (value.filters.some((filter) => filter.name === 'default') &&
        (/^(?:site|page)\b/.test(variable) || !inCode()))
    )
      return true;
    if (/^site\./.test(variable) || !inCode() || (this.#page.mdx && /^page\./.test(variable))) {
      const hint = 'Define it, or put {% raw %} and {% endraw %} around braces that are only text.';
      this.#report(token, warning('undefined-variable', `'${variable}' is not defined`, hint));
      return !this.#current().inCode(token.begin);
    }
    return false;
  }

  #step(output: TracedOutput): void {
    if (++this.#steps > limits.liquidSteps) {
      throw new LimitReached(
        `Liquid loops too long here; the limit is ${limits.liquidSteps} steps for a page`,
      );
    }
    if (output.buffer.length > limits.pageBytes) {
      throw new LimitReached('Liquid makes this page too large; the limit is 2 MB');
    }
  }

  #current(): Compiled {
    const compiled = this.#files.at(-1);
    if (!compiled) throw new Error('Liquid ran outside any file');
    return compiled;
  }

  #report(token: Token, finding: Finding): void {
    const { source } = this.#current();
    // A token that was cut from a tag's own markup has no offset in the file.
    const offset = token.input.length === source.text.length ? token.begin : 0;
    this.diagnostics.push({ ...placeAt(source.file, source.text, offset), ...finding });
  }
}

/** Unwinds Liquid after an error that has been reported. */
class Stopped extends Error {}

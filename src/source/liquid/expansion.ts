import {
  Context,
  Drop,
  Output,
  toValueSync,
  TypeGuards,
  type Liquid,
  type TagToken,
  type Template,
} from 'liquidjs';
import {
  hasErrors,
  placeAt,
  warning,
  type Diagnostic,
  type UnplacedDiagnostic,
} from '../../diagnostics/diagnostic.ts';
import { encodePath } from '../address.ts';
import { limits } from '../limits.ts';
import type { SourcePage } from '../pages/page.ts';
import type { Project } from '../project.ts';
import { fillVariables, missingVariables } from '../snippets/variables.ts';
import { describeFailure, LimitReached, offsetOfFailure } from './failure.ts';
import { describeTooDeep, findInclude } from './includes.ts';
import type { SiteLayout } from './layouts/site-layouts.ts';
import type { FindLink } from './link-targets.ts';
import { hideFromLiquid, reveal } from './masking/marks.ts';
import { classifyByValue } from './masking/output-rules.ts';
import { isBlankBlock } from './ruby/blank.ts';
import { useRubyLiterals } from './ruby/literals.ts';
import type { ReadValues } from './ruby/values.ts';
import type { Steps, TagHost } from './tags.ts';
import type { Compiled, Templates } from './templates.ts';
import type { Traced } from './tracing/trace.ts';
import { TracedOutput, type Captured } from './tracing/traced-output.ts';
import type { Variables } from './variables.ts';

export interface Engine {
  project: Project;
  liquid: Liquid;
  templates: Templates;
  variables: Variables;
  readValues: ReadValues;
  findLink: FindLink;
}

/** One page's run through Liquid. */
export class Expansion implements TagHost {
  readonly diagnostics: Diagnostic[] = [];
  /** Addresses that `{% link %}` has already warned about. */
  readonly unresolved = new Set<string>();
  readonly #engine: Engine;
  readonly #page: SourcePage;
  readonly #captured = new Map<string, Captured>();
  /** The page, then each include that is running. */
  readonly #files: Compiled[] = [];
  readonly #seen = new Set<Compiled>();
  #context: Context | undefined;
  #steps = 0;
  /** Where the running tag or output starts, in the current file. */
  #offset = 0;

  constructor(engine: Engine, page: SourcePage) {
    this.#engine = engine;
    this.#page = page;
  }

  /** The page's Markdown, or nothing if Liquid could not finish. */
  runPage(): Traced | undefined {
    return this.#run(this.#engine.templates.page(this.#page), {});
  }

  /** What a layout makes of `content`, or nothing if Liquid could not finish. It sees the page's variables. */
  runLayout(layout: SiteLayout, { text, spans }: Traced): Traced | undefined {
    const { templates, readValues } = this.#engine;
    // As text that was captured, the content keeps its tab tags and its places.
    const content = hideFromLiquid(text);
    this.#captured.set(content.trim(), { buffer: content, spans });
    return this.#run(templates.layout(layout), { content, layout: readValues(layout.data) });
  }

  #run(compiled: Compiled, scope: Record<string, unknown>): Traced | undefined {
    const { liquid, variables } = this.#engine;
    this.#context ??= new Context(
      {},
      liquid.options,
      { sync: true, globals: variables.globals(this.#page) },
      { liquid },
    );
    this.#context.push(scope);
    const output = new TracedOutput(this.#captured);
    try {
      toValueSync(this.#runFile(compiled, this.#context, output));
      return { text: reveal(output.buffer), spans: output.spans };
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
      try {
        yield* this.#renderOne(template, context, output);
        this.#step(output);
      } catch (thrown) {
        const { token } = template;
        // A limit is reported at the loop that ran into it, not at the text inside.
        const isInsideLoop = !TypeGuards.isTagToken(token) && context.getSync(['forloop']) instanceof Drop;
        if (thrown instanceof Stopped || (thrown instanceof LimitReached && isInsideLoop)) throw thrown;
        this.#stop(
          offsetOfFailure(thrown, this.#current().source.text) ?? token.begin,
          describeFailure(thrown),
        );
      }
      // `break` and `continue` only set these flags (src/tags/break.ts in liquidjs 10.31.0).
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
    if (typeof found !== 'string') return this.#report(token.begin, found);
    if (this.#files.length > limits.includeDepth) {
      const chain = [...this.#files.map(({ source }) => source.file), found];
      this.#stop(token.begin, describeTooDeep(project.root, chain));
    }
    yield* this.#runFile(templates.include(found), context, output);
  }

  link(token: TagToken, written: string, output: TracedOutput): string {
    const { project, findLink } = this.#engine;
    const { address, found } = findLink(token.name, written);
    if (!found && !project.options.outside) {
      const hint = "Correct the path, or name the site that serves it with the 'outside' option.";
      this.#report(
        token.begin,
        warning('broken-link', `there is no page or file '${written}' to link to`, hint),
      );
      this.unresolved.add(address);
    }
    const base = project.base.slice(0, -1);
    // Jekyll 3 left the base out, so older pages put `{{ site.baseurl }}` in front.
    return (output.buffer.endsWith(base) ? '' : base) + encodePath(address);
  }

  fillVariables(code: string): string {
    for (const fault of missingVariables(code, this.#engine.project)) this.reportHere(fault);
    return fillVariables(code, this.#engine.project);
  }

  /** Reports at the tag or output that is running. */
  reportHere(diagnostic: UnplacedDiagnostic): void {
    this.#report(this.#offset, diagnostic);
  }

  *#runFile(compiled: Compiled, context: Context, output: TracedOutput): Steps {
    if (!this.#seen.has(compiled)) for (const found of compiled.diagnostics) this.diagnostics.push(found);
    this.#seen.add(compiled);
    if (!compiled.templates) throw new Stopped();
    this.#files.push(compiled);
    yield* this.render(compiled.templates, context, output);
    this.#files.pop();
  }

  *#renderOne(template: Template, context: Context, output: TracedOutput): Steps {
    const { token } = template;
    const { source } = this.#current();
    if (TypeGuards.isHTMLToken(token))
      return output.copy(token.getContent(), source, token.begin + token.trimLeft);
    this.#offset = token.begin;
    useRubyLiterals(template, source.text);
    if (template instanceof Output && !(yield* this.#isLiquid(template, context))) {
      return output.copyAsTyped(source, token);
    }
    output.origin = { source, offset: token.begin };
    const result = yield template.render(
      context,
      isBlankBlock(template) ? new TracedOutput(this.#captured) : output,
    );
    if (result) output.write(result);
  }

  *#isLiquid(output: Output, context: Context): Steps<boolean> {
    const { begin } = output.token;
    const where = {
      ...this.#current().contextAt(begin),
      mdx: this.#page.mdx,
      inLayout: this.#files[0]?.source !== this.#page,
      isSet: (name: string) => [...this.#seen].some(({ variables }) => variables.has(name)),
    };
    const { isLiquid, diagnostic } = yield* classifyByValue(output, context, where);
    // After broken front matter, every `page.` value is undefined.
    if (diagnostic && !hasErrors(this.#page.diagnostics)) this.#report(begin, diagnostic);
    return isLiquid;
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

  #report(offset: number, diagnostic: UnplacedDiagnostic): void {
    const { file, text } = this.#current().source;
    this.diagnostics.push({ ...placeAt(file, text, offset), ...diagnostic });
  }

  #stop(offset: number, diagnostic: UnplacedDiagnostic): never {
    this.#report(offset, diagnostic);
    throw new Stopped();
  }
}

/** Unwinds Liquid after an error that has been reported. */
class Stopped extends Error {}

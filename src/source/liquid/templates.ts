import { type Liquid, type Template } from 'liquidjs';
import { placeAt, type Diagnostic, type UnplacedDiagnostic } from '../../diagnostics/diagnostic.ts';
import { readText, type TextFile } from '../files/decode.ts';
import { isHtml } from '../files/file-types.ts';
import { limits } from '../limits.ts';
import { outlineDialect } from '../pages/outline.ts';
import type { SourcePage } from '../pages/page.ts';
import type { Project } from '../project.ts';
import { describeFailure, offsetOfFailure } from './failure.ts';
import { findInclude } from './includes.ts';
import type { SiteLayout } from './layouts/site-layouts.ts';
import type { FindLink } from './link-targets.ts';
import { createCodeTest } from './masking/in-code.ts';
import { LiveTags, type LiveRules } from './masking/live-tags.ts';
import { mask } from './masking/mask.ts';
import { isUserDefined } from './masking/names.ts';
import { classifyBySyntax, type OutputContext } from './masking/output-rules.ts';
import { linkPath, splitInclude } from './tags.ts';

/** A file, parsed by Liquid. */
export interface Compiled {
  source: TextFile;
  /** Missing if the file could not be read or parsed. */
  templates?: Template[];
  /** The variables that its tags set. */
  variables: ReadonlySet<string>;
  contextAt: (offset: number) => OutputContext;
  diagnostics: Diagnostic[];
}

export interface Templates {
  page(page: SourcePage): Compiled;
  include(file: string): Compiled;
  layout(layout: SiteLayout): Compiled;
}

export function createTemplates(liquid: Liquid, project: Project, findLink: FindLink): Templates {
  const includes = new Map<string, Compiled>();
  const layouts = new Map<SiteLayout, Compiled>();
  /** An include may lead back to one that is still being compiled. */
  const compiling = new Set<string>();
  const expectsLiquid = project.layout.liquid === 'always';

  function resolve(name: string, markup: string, from: string): Iterable<string> | undefined {
    if (!name.startsWith('include'))
      return expectsLiquid && findLink(name, linkPath(markup)).found ? [] : undefined;
    const file = findInclude(project, splitInclude(markup).name, name === 'include' ? undefined : [from]);
    if (typeof file !== 'string') return undefined;
    return compiling.has(file) || compiling.size > limits.includeDepth ? [] : include(file).variables;
  }

  function compile(source: TextFile, start = 0, page?: SourcePage): Compiled {
    const { file, text } = source;
    const diagnostics: Diagnostic[] = [];
    const report = (offset: number, diagnostic: UnplacedDiagnostic): void =>
      void diagnostics.push({ ...placeAt(file, text, offset), ...diagnostic });
    // Indentation means nothing in HTML, so Markdown's idea of code does not apply to it.
    const inCode =
      isHtml(file) || file.endsWith('.liquid')
        ? () => false
        : createCodeTest(
            text,
            start,
            outlineDialect(project.layout.dialect, page?.mdx ?? false),
            expectsLiquid,
          );

    const rules: LiveRules = {
      inCode,
      expectsLiquid,
      isInclude: !page,
      isUserDefined: (variable) => isUserDefined(variable, project, page?.data),
      resolve: (name, markup) => resolve(name, markup, file),
    };
    const live = new LiveTags(text, rules);
    const contextAt = (offset: number): OutputContext => ({
      ...rules,
      inCode: () => inCode(offset),
      mdx: page?.mdx ?? false,
      isSet: (name) => live.variables.has(name),
    });
    const masked = mask(text, start, {
      ...rules,
      live,
      acceptsOutput(expression, offset) {
        const { isLiquid, diagnostic } = classifyBySyntax(expression, liquid, contextAt(offset));
        if (diagnostic) report(offset, diagnostic);
        return isLiquid;
      },
    });

    const compiled = { source, variables: live.variables, contextAt, diagnostics };
    try {
      // The front matter is replaced by a comment of the same length, which keeps every offset true.
      const lead = start === 0 ? '' : `{%#${' '.repeat(start - '{%#%}'.length)}%}`;
      return { ...compiled, templates: liquid.parse(lead + masked, file) };
    } catch (thrown) {
      report(offsetOfFailure(thrown, text) ?? start, describeFailure(thrown));
      return compiled;
    }
  }

  function include(file: string): Compiled {
    const known = includes.get(file);
    if (known) return known;
    const source = readText(project.files, file);
    compiling.add(file);
    const compiled = compile(source);
    compiling.delete(file);
    const result = source.fault
      ? { ...compiled, templates: undefined, diagnostics: [source.fault] }
      : compiled;
    includes.set(file, result);
    return result;
  }

  function layout(source: SiteLayout): Compiled {
    const compiled = layouts.get(source) ?? compile(source, source.bodyOffset);
    layouts.set(source, compiled);
    return { ...compiled, diagnostics: [...source.diagnostics, ...compiled.diagnostics] };
  }

  return { page: (page) => compile(page, page.bodyOffset, page), include, layout };
}

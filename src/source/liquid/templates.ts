import { LiquidError, Tokenizer, type Liquid, type Template } from 'liquidjs';
import { placeAt, warning, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import { readText, type TextFile } from '../decode.ts';
import type { SourcePage } from '../page.ts';
import type { Project } from '../project.ts';
import { createCodeTest } from './code-ranges.ts';
import { describeFailure } from './failure.ts';
import { mask } from './mask.ts';
import { linkPath, splitInclude } from './tags.ts';
import { findInclude } from './targets.ts';

/** A file, parsed by Liquid. */
export interface Compiled {
  source: TextFile;
  /** Missing if the file could not be read or parsed. */
  templates?: Template[];
  inCode: (offset: number) => boolean;
  diagnostics: Diagnostic[];
}

export interface Templates {
  page(page: SourcePage): Compiled;
  include(file: string): Compiled;
}

export function createTemplates(
  liquid: Liquid,
  project: Project,
  linkExists: (path: string) => boolean,
): Templates {
  const includes = new Map<string, Compiled>();

  function compile(source: TextFile, start: number, kind: 'md' | 'mdx' | 'html'): Compiled {
    const { file, text } = source;
    const diagnostics: Diagnostic[] = [];
    // Indentation means nothing in an HTML include, so Markdown's idea of code does not apply to it.
    const inCode = kind === 'html' ? () => false : createCodeTest(text, start);

    const masked = mask(text, start, {
      inCode,
      jekyll: project.jekyll !== undefined,
      resolves(name, markup) {
        if (name === 'link' || name === 'post_url')
          return project.jekyll !== undefined && linkExists(linkPath(markup));
        return (
          'file' in findInclude(project, splitInclude(markup).name, name === 'include' ? undefined : [file])
        );
      },
      acceptsOutput(expression, offset) {
        const filters = filtersOf(expression);
        const unknown = filters?.find((name) => !liquid.filters[name]);
        if (filters && unknown === undefined) return true;
        if (kind === 'mdx' || inCode(offset)) return false;
        const guess = unknown && nearest(unknown, Object.keys(liquid.filters));
        const finding = unknown
          ? warning(
              'liquid',
              `there is no filter '${unknown}'; the value passes through unchanged`,
              guess && `Did you mean '${guess}'?`,
            )
          : warning(
              'liquid',
              'these braces are not valid Liquid, and are kept as typed',
              'Put them in backticks, or between {% raw %} and {% endraw %}.',
            );
        diagnostics.push({ ...placeAt(file, text, offset), ...finding });
        return filters !== undefined;
      },
    });

    try {
      // The front matter is replaced by a comment of the same length, which keeps every offset true.
      const lead = start === 0 ? '' : `{%#${' '.repeat(start - 5)}%}`;
      return { source, inCode, diagnostics, templates: liquid.parse(lead + masked.slice(start), file) };
    } catch (thrown) {
      diagnostics.push({
        ...placeAt(file, text, LiquidError.is(thrown) ? thrown.token.begin : start),
        ...describeFailure(thrown),
      });
      return { source, inCode, diagnostics };
    }
  }

  return {
    page: (page) => compile(page, page.bodyOffset, page.mdx ? 'mdx' : 'md'),
    include(file) {
      let compiled = includes.get(file);
      if (!compiled) {
        const source = readText(file);
        compiled = source.fault
          ? { source, inCode: () => false, diagnostics: [source.fault] }
          : compile(source, 0, /\.(?:html?|liquid)$/i.test(file) ? 'html' : 'md');
        includes.set(file, compiled);
      }
      return compiled;
    },
  };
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

import { type Liquid, type Template } from 'liquidjs';
import { placeAt, type Diagnostic, type Finding } from '../../diagnostics/diagnostic.ts';
import { readText, type TextFile } from '../decode.ts';
import type { SourcePage } from '../page.ts';
import type { Project } from '../project.ts';
import { isHtml } from '../scan.ts';
import { createCodeTest } from './code-ranges.ts';
import { describeFailure, offsetOfFailure } from './failure.ts';
import { findInclude } from './includes.ts';
import { judgeSyntax } from './judge-output.ts';
import type { FindLink } from './link-targets.ts';
import { mask } from './mask.ts';
import { linkPath, splitInclude } from './tags.ts';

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

export function createTemplates(liquid: Liquid, project: Project, findLink: FindLink): Templates {
  const includes = new Map<string, Compiled>();
  const jekyll = project.jekyll !== undefined;

  function compile(source: TextFile, start: number, mdx: boolean): Compiled {
    const { file, text } = source;
    const diagnostics: Diagnostic[] = [];
    const report = (offset: number, finding: Finding): void =>
      void diagnostics.push({ ...placeAt(file, text, offset), ...finding });
    // Indentation means nothing in HTML, so Markdown's idea of code does not apply to it.
    const inCode = isHtml(file) || file.endsWith('.liquid') ? () => false : createCodeTest(text, start);

    const masked = mask(text, start, {
      inCode,
      jekyll,
      resolves(name, markup) {
        if (!name.startsWith('include')) return jekyll && findLink(name, linkPath(markup)).found;
        const relativeTo = name === 'include' ? undefined : [file];
        return typeof findInclude(project, splitInclude(markup).name, relativeTo) === 'string';
      },
      acceptsOutput(expression, offset) {
        const { isLiquid, finding } = judgeSyntax(expression, liquid, { inCode: () => inCode(offset), mdx });
        if (finding) report(offset, finding);
        return isLiquid;
      },
    });

    try {
      // The front matter is replaced by a comment of the same length, which keeps every offset true.
      const lead = start === 0 ? '' : `{%#${' '.repeat(start - '{%#%}'.length)}%}`;
      return { source, inCode, diagnostics, templates: liquid.parse(lead + masked, file) };
    } catch (thrown) {
      report(offsetOfFailure(thrown, text) ?? start, describeFailure(thrown));
      return { source, inCode, diagnostics };
    }
  }

  function readInclude(file: string): Compiled {
    const source = readText(file);
    return source.fault
      ? { source, inCode: () => false, diagnostics: [source.fault] }
      : compile(source, 0, false);
  }

  return {
    page: (page) => compile(page, page.bodyOffset, page.mdx),
    include(file) {
      const compiled = includes.get(file) ?? readInclude(file);
      includes.set(file, compiled);
      return compiled;
    },
  };
}

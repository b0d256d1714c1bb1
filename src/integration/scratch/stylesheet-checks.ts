import { CssSyntaxError, parse, type Parser, type Plugin } from 'postcss';
import safeParse from 'postcss-safe-parser';
import { warning, type Diagnostic, type UnplacedDiagnostic } from '../../diagnostics/diagnostic.ts';
import { isInstalled } from '../../options/own-imports.ts';
import type { Content } from '../../pipeline/content.ts';
import { replaceUrls } from '../../plugins/addresses/css-urls.ts';
import { placeOfCss } from '../errors/stylesheet-place.ts';
import { resolveStyleUrl } from './style-urls.ts';

/** Where PostCSS found something. `text` stands in that line. */
interface Source {
  /** A component's `<style>` is named by its file and a query. */
  id?: string;
  line?: number;
  text: string;
}

type Warn = (source: Source, diagnostic: UnplacedDiagnostic) => void;

/**
 * PostCSS's settings for the author's stylesheets and `<style>` elements. Vite and Astro pass over a missing file and
 * a broken rule without a word, and know nothing of the site's own files.
 */
export function stylesheetChecks(
  current: () => Content,
  report: (diagnostic: Diagnostic) => void,
): { parser: Parser; plugins: Plugin[] } {
  // Vite reads each stylesheet more than once.
  const reported = new Set<string>();
  const warn: Warn = ({ id = '', line = 1, text }, diagnostic) => {
    const file = fileOf(id);
    if (isInstalled(file)) return;
    const placed = { ...placeOfCss(file, line, text), ...diagnostic };
    const key = JSON.stringify(placed);
    if (!reported.has(key)) report(placed);
    reported.add(key);
  };
  return { parser: forgivingParser(warn), plugins: [checkUrls(current, warn), reportImports(warn)] };
}

function fileOf(id: string): string {
  return id.replace(/\?astro&.*/, '');
}

/** A browser reads on after a mistake, so one that PostCSS cannot parse is only a warning. */
function forgivingParser(warn: Warn): Parser {
  return (css, options) => {
    try {
      return parse(css, options);
    } catch (thrown) {
      if (!(thrown instanceof CssSyntaxError)) throw thrown;
      const { file: id, line = 1, reason } = thrown;
      const text = css.toString().split('\n')[line - 1]?.trim() ?? '';
      const hint = 'Correct it, or the rules here and after it may be lost.';
      warn({ id, line, text }, warning('stylesheet', `broken CSS: ${reason}`, hint));
      return safeParse(css, options);
    }
  };
}

function checkUrls(current: () => Content, warn: Warn): Plugin {
  const hint = 'Give its path from this file, or its address from the root of the site.';
  return {
    postcssPlugin: 'tabtour:urls',
    Once(root) {
      root.walkDecls((declaration) => {
        const { input, start } = declaration.source ?? {};
        const id = input?.file;
        if (!id) return;
        declaration.value = replaceUrls(declaration.value, (url) => {
          const resolved = resolveStyleUrl(url, fileOf(id), current());
          if (resolved === undefined)
            warn(
              { id, line: start?.line, text: url },
              warning('broken-image', `there is no file '${url}'`, hint),
            );
          return resolved ?? url;
        });
      });
    },
  };
}

/** Vite's plugin for `@import` has run by now. It leaves out one that follows a rule, with a warning. */
function reportImports(warn: Warn): Plugin {
  return {
    postcssPlugin: 'tabtour:imports',
    Once(_, { result }) {
      for (const { node, line, text } of result.warnings()) {
        if (!text.startsWith('@import')) continue;
        const source = { id: node.source?.input.file, line, text: '@import' };
        warn(source, warning('stylesheet', text, 'Move it to the top, or a browser ignores it.'));
      }
    },
  };
}

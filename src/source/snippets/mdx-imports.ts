import { resolve } from 'node:path';
import { warning } from '../../diagnostics/diagnostic.ts';
import { fenceInfoOf } from '../../plugins/components/code.ts';
import { textOf, type Constant } from '../../plugins/components/constants.ts';
import { encodePath } from '../address.ts';
import { isMarkdown } from '../files/file-types.ts';
import { relativePath } from '../files/paths.ts';
import { withoutAlias } from '../layouts/generator.ts';
import type { SourcePage } from '../pages/page.ts';
import { replaceInProse } from './code-map.ts';
import { missingImports, withoutImports } from './imports/hoist-imports.ts';
import { importedPath, pathAliases } from './imports/path-aliases.ts';
import { attributesOf, replaceElements, type JsxElement } from './jsx.ts';
import { fenced, standIn, type Line } from './lines.ts';
import { bodyOf, isDiagnostic, type Preprocessor, type Snippet, type SnippetReader } from './reader.ts';
import { asAttribute, asLiteral } from './values.ts';

/** Unlike the imports of Java or Python, which examples are full of, it ends in a quoted path. */
const javaScriptImport = /^import\s[\p{ID_Continue}$\s,{}*]*["']/mu;

interface Settings {
  /** The folder that each start of a path, such as `@site/`, stands for. */
  aliases: Record<string, string>;
  appliesTo: (page: SourcePage) => boolean;
  /** The generator's own rewriting, which each partial needs as well as the page. */
  prepare?: Preprocessor;
}

/** An import of a file's default export, and the `Content` by which Astro exports a Markdown file's. */
const fileImport =
  /^import\s+(?:(\w+)|\{\s*(?:(?:Content|default)\s+as\s+)?(\w+)\s*\})\s+from\s+["']([^"']+)["'];?\s*$/;
const rawLoader = /^!*raw-loader!|\?raw$/;
const media = /\.(?:png|jpe?g|gif|webp|avif|mp4|webm|pdf)$/i;

/**
 * Puts imported Markdown and code in the place of the elements that show them. A bundler would compile a partial
 * apart from its page, and its headings, tabs and examples would be lost to the contents, search and `verify`.
 */
export function mdxImports({ aliases, appliesTo, prepare }: Settings): Preprocessor {
  /** The folder that an imported path starts from, and the rest of it. A package's name has neither. */
  function locate(path: string, at: Line, reader: SnippetReader): [string, string] | undefined {
    const [alias, folder] = Object.entries(aliases).find(([start]) => path.startsWith(start)) ?? [];
    if (alias && folder) return [folder, path.slice(alias.length)];
    return path.startsWith('.') ? [reader.folderOf(at), path] : undefined;
  }

  /** Expands a page or a partial. `hoisted` collects the imports that the page needs for its partials. */
  function expand(source: Line[], reader: SnippetReader, hoisted: Map<string, Line>): Line[] {
    const prepared = prepare?.run(source, reader) ?? source;
    const map = reader.mapCode(prepared);
    const uses: ((lines: Line[]) => Line[])[] = [];
    const lines = prepared.map((line, index) => {
      const [, plainName, bracedName, written = ''] = fileImport.exec(line.text) ?? [];
      const name = plainName ?? bracedName;
      const isCode = rawLoader.test(written);
      const [folder, path] = locate(written.replace(rawLoader, ''), line, reader) ?? [];
      if (!name || folder === undefined || path === undefined || !map.isProse(index)) return line;
      // Where MDX is compiled, the bundler has its own way with images.
      if (!isCode && media.test(path) && !reader.page.mdx) {
        const url = encodePath(relativePath(reader.folderOf(line), resolve(folder, path)));
        uses.push((all) =>
          replaceInProse(all, new RegExp(String.raw`(?<==)\{${name}\}`, 'g'), () => `"${url}"`, reader),
        );
        return standIn(line, '');
      }
      if (!isCode && !isMarkdown(path)) return line;
      const snippet = reader.read(path, [folder]);
      if (isDiagnostic(snippet)) reader.report(line, snippet);
      const found = isDiagnostic(snippet) ? { file: path, lines: [] } : snippet;
      if (!isCode) {
        uses.push((all) =>
          replaceElements(all, name, reader, (element) => partial(found, element, reader, hoisted)),
        );
        return standIn(line, '');
      }
      uses.unshift((all) =>
        replaceElements(all, 'Code(?:Block)?', reader, (element) => code(name, found, element, reader)),
      );
      // Compiled MDX may have other uses for the text.
      return reader.page.mdx && path.startsWith('.') && !isDiagnostic(snippet) ? line : standIn(line, '');
    });
    return uses.reduce((all, use) => use(all), lines);
  }

  function partial(
    snippet: Snippet,
    element: JsxElement,
    reader: SnippetReader,
    hoisted: Map<string, Line>,
  ): Line[] {
    const props = attributesOf(element);
    reader.modules.add(snippet.file);
    const included = reader.include(element.at, snippet.file, bodyOf(snippet), (lines) => {
      const filled = replaceInProse(
        lines,
        /(=)?\{props\.(\w+)\}/g,
        ([, equals, name = '']) => {
          if (name === 'children' && !equals) return element.children.trim();
          const value = name === 'children' ? element.children.trim() : props.get(name)?.text;
          if (value === undefined && props.has(name)) return undefined;
          return equals ? `=${asAttribute(value ?? '')}` : asLiteral(value ?? '');
        },
        reader,
      );
      return expand(pathAliases.run(filled, reader), reader, hoisted);
    });
    return withoutImports(included, reader, hoisted);
  }

  return {
    applies: (text, page) =>
      appliesTo(page) && (javaScriptImport.test(text) || prepare?.applies(text, page) === true),
    run(lines, reader) {
      const hoisted = new Map<string, Line>();
      const expanded = expand(lines, reader, hoisted);
      const all = [...missingImports(expanded, hoisted, reader), ...expanded];
      if (!reader.page.mdx) return all;
      // The bundler that compiles a page does not know the layout's aliases.
      const relative = ([path]: RegExpExecArray): string | undefined =>
        withoutAlias(path, aliases, reader.page.file)?.replace(/^/, './');
      return replaceInProse(all, importedPath, relative, reader);
    },
  };
}

function code(
  name: string,
  snippet: Snippet,
  element: JsxElement,
  reader: SnippetReader,
): Line[] | undefined {
  const props = attributesOf(element);
  if (element.children.trim() !== `{${name}}` && props.get('code')?.expression !== name) return undefined;
  const value = (key: string): Constant | undefined => {
    const attribute = props.get(key);
    if (attribute && attribute.value === undefined) {
      const message = `the ${key} of this block of code is computed, and is left out`;
      reader.report(element.at, warning('unsupported', message, `Write its value out, as in ${key}="…".`));
    }
    return attribute?.value;
  };
  const { lang = 'text', meta } = fenceInfoOf({ value, text: (key) => textOf(value(key)) });
  const lines = reader.include(element.at, snippet.file, snippet.lines);
  return fenced(element.at, `${lang} ${meta}`.trim(), lines);
}

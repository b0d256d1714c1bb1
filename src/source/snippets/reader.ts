import { dirname, resolve } from 'node:path';
import { error, type Diagnostic, type UnplacedDiagnostic } from '../../diagnostics/diagnostic.ts';
import { readText } from '../files/decode.ts';
import { isFile } from '../files/files.ts';
import { isWithin, relativePath } from '../files/paths.ts';
import { readYaml12FrontMatter } from '../front-matter/front-matter.ts';
import { limits } from '../limits.ts';
import { describeTooDeep } from '../liquid/includes.ts';
import { otherTags, withTagsAsText } from '../liquid/masking/marks.ts';
import { outlineDialect } from '../pages/outline.ts';
import type { SourcePage } from '../pages/page.ts';
import type { Project } from '../project.ts';
import { CodeMap } from './code-map.ts';
import { containerPrefix, linesOfFile, startOf, textOfLines, type Line } from './lines.ts';

/** A step that rewrites a page's lines before they are parsed. */
export interface Preprocessor {
  /** A quick look at the page. Most pages need no step, and are never split into lines. */
  applies: (text: string, page: SourcePage) => boolean;
  run: (lines: Line[], reader: SnippetReader) => Line[];
}

/** A file that a page takes text from. */
export interface Snippet {
  /** Its real path. */
  file: string;
  lines: Line[];
  endsWithBreak?: boolean;
}

/** Reads the files that one page takes text from, within the limits, and collects what goes wrong. */
export class SnippetReader {
  readonly project: Project;
  readonly page: SourcePage;
  readonly diagnostics: Diagnostic[] = [];
  /** The files that are imported as modules, whose links start from themselves and not from the page. */
  readonly modules = new Set<string>();
  readonly #known = new Map<string, Snippet | UnplacedDiagnostic>();
  /** The snippets that are being expanded, outermost first. */
  readonly #open: string[];
  #charactersLeft: number = limits.pageBytes;
  #lastMap: CodeMap | undefined;

  constructor(project: Project, page: SourcePage) {
    this.project = project;
    this.page = page;
    this.#open = [page.file];
  }

  /** Whether the page has included all the text that it may. */
  get isFull(): boolean {
    return this.#charactersLeft < 0;
  }

  report(line: Line, diagnostic: UnplacedDiagnostic): void {
    this.diagnostics.push({ ...startOf(line), ...diagnostic });
  }

  /** Reports a missing file or region that the page's own generator passes over, and so only warns of it. */
  tolerate(line: Line, diagnostic: UnplacedDiagnostic): void {
    this.report(line, diagnostic.code === 'snippet' ? { ...diagnostic, severity: 'warning' } : diagnostic);
  }

  mapCode(lines: readonly Line[]): CodeMap {
    // Most steps change nothing, and the next then needs no parse of its own.
    const map = new CodeMap(lines, outlineDialect(this.project.layout.dialect, this.page.mdx));
    if (map.text !== this.#lastMap?.text) this.#lastMap = map;
    return this.#lastMap;
  }

  /** The folder of the file in which a line was written. */
  folderOf(line: Line): string {
    return dirname(line.locate(containerPrefix(line.text).length + 1).file);
  }

  /** The real path of a file, if it exists and the page may use it. */
  find(path: string): string | undefined {
    const file = this.#follow(path);
    return file !== undefined && isFile(this.project.files, file) ? file : undefined;
  }

  /** Reads `path` from the first of the folders that has it. */
  read(path: string, folders: readonly string[]): Snippet | UnplacedDiagnostic {
    const { files, folder: projectFolder } = this.project;
    let isOutside = false;
    for (const folder of folders) {
      const file = this.#follow(resolve(folder, path.replaceAll('\\', '/')));
      if (file === undefined) isOutside = true;
      else if (isFile(files, file)) return this.#load(file, path);
    }
    if (isOutside) {
      const hint = "Name its folder in the 'snippetFolders' option, or copy the file in.";
      return error('outside-content', `'${path}' lies outside the project's folder, and is not read`, hint);
    }
    const searched = [...new Set(folders)].map(
      (folder) => relativePath(projectFolder, folder) || "the project's folder",
    );
    return error('snippet', `there is no file '${path}'`, `Its path starts from ${searched.join(' or ')}.`);
  }

  /**
   * Lets lines into the page, and expands them in turn. It gives none if they would include themselves or make
   * the page too large. `name` tells one part of a file from another.
   */
  include(at: Line, name: string, lines: Line[], expand?: (lines: Line[]) => Line[]): Line[] {
    if (this.isFull) return [];
    this.#charactersLeft -= lines.reduce((sum, { text }) => sum + text.length + 1, 0);
    const isTooDeep = expand && (this.#open.includes(name) || this.#open.length > limits.includeDepth);
    const fault = this.isFull
      ? tooLarge
      : isTooDeep && describeTooDeep(this.project.folder, [...this.#open, name]);
    if (fault) {
      this.report(at, fault);
      return [];
    }
    this.#open.push(name);
    const expanded = expand ? expand(lines.map(withoutLiquid)) : lines;
    this.#open.pop();
    return expanded;
  }

  /** Where a path leads, unless that is outside the folders that may be read. The dev server follows it. */
  #follow(path: string): string | undefined {
    const { files, folder, root, options, dependencies } = this.project;
    const readable = [folder, root, ...options.snippetFolders.map((each) => resolve(folder, each))].flatMap(
      (each) => [each, files.realPath(each) ?? each],
    );
    const isReadable = (file: string): boolean => readable.some((each) => isWithin(each, file));
    // The disk is asked only about paths inside: on Windows, one such as //host/a would open a connection.
    if (!isReadable(path)) return undefined;
    const file = files.realPath(path) ?? files.realPath(path.normalize('NFD')) ?? path;
    if (!isReadable(file)) return undefined;
    dependencies.add(file);
    return file;
  }

  #load(file: string, path: string): Snippet | UnplacedDiagnostic {
    let loaded = this.#known.get(file);
    if (!loaded) {
      const { text, fault } = readText(this.project.files, file);
      loaded = fault
        ? error(fault.code, `'${path}': ${fault.message}`, fault.hint)
        : { file, lines: linesOfFile({ file, text }), endsWithBreak: text.endsWith('\n') };
      this.#known.set(file, loaded);
    }
    return loaded;
  }
}

const tooLarge = error(
  'too-large',
  'this page includes more than 2 MB of text',
  'Split it into smaller pages.',
);

/** Liquid does not run on included Markdown, so any tag in it but tabtour's own is text. */
function withoutLiquid(line: Line): Line {
  return { ...line, text: line.text.replace(otherTags, withTagsAsText) };
}

export function isDiagnostic(result: Snippet | Line[] | UnplacedDiagnostic): result is UnplacedDiagnostic {
  return 'severity' in result;
}

/** A Markdown file's lines below its front matter. */
export function bodyOf({ file, lines }: Snippet): Line[] {
  const text = `${textOfLines(lines)}\n`;
  const { bodyOffset, diagnostics } = readYaml12FrontMatter({ file, text });
  // What does not read as front matter is text between two rules.
  if (diagnostics.some(({ severity }) => severity === 'error')) return lines;
  return lines.slice(text.slice(0, bodyOffset).split('\n').length - 1);
}

import { dirname, resolve } from 'node:path';
import { warning, type UnplacedDiagnostic } from '../../../diagnostics/diagnostic.ts';
import { replaceFences } from '../../snippets/code-map.ts';
import { dedent, indentOf, isBlank, standIn, withPrefix, type Line } from '../../snippets/lines.ts';
import { isDiagnostic, type Preprocessor, type Snippet, type SnippetReader } from '../../snippets/reader.ts';
import { takeRegion, withoutScissorsMarkers } from '../../snippets/regions.ts';
import { placeOfWord } from '../settings-file.ts';
import type { MkdocsConfig } from './config.ts';

/** `--8<-- "file"`, or a bare `--8<--` around a list of files. A `;` before it makes it text. */
const scissors = /^[ \t]*(;*)-+8<-+(?:[ \t]+(?:"(.+)"|'(.+)'))?[ \t]*$/;
/** A file, and then a section's name or ranges of lines such as `:2:5,8:`. */
const fileAndPart = /^(.*?)(?::([a-z][\w-]*)|:(-?\d*(?::-?\d*)?(?:,-?\d*(?::-?\d*)?)*))?$/i;

/** The snippets of PyMdown Extensions. They are spliced in anywhere, in code too. */
export function mkdocsSnippets(config: MkdocsConfig): Preprocessor {
  const settings = config.markdown_extensions.get('pymdownx.snippets') ?? {};
  const basePaths = stringsOf(settings.base_path ?? '.');
  const [configFile] = config.sources;
  const appended = stringsOf(settings.auto_append);

  function expand(lines: Line[], reader: SnippetReader): Line[] {
    let openList: Line | undefined;
    const expanded = withoutScissorsMarkers(lines).flatMap((line) => {
      const match = scissors.exec(line.text);
      if (!match) return openList && !isBlank(line) ? include(line.text.trim(), line, reader) : line;
      const [, escape, doubleQuoted, singleQuoted] = match;
      if (escape) return { ...line, text: line.text.replace(';', '') };
      const name = doubleQuoted ?? singleQuoted;
      if (name !== undefined) return include(name.trim(), line, reader);
      openList = openList ? undefined : line;
      return [];
    });
    if (openList) reader.report(openList, neverClosed);
    return expanded;
  }

  function include(name: string, at: Line, reader: SnippetReader): Line[] {
    if (name.startsWith(';')) return [];
    const refuse = (diagnostic: UnplacedDiagnostic): Line[] => {
      if (settings.check_paths === true) reader.report(at, diagnostic);
      else reader.tolerate(at, diagnostic);
      return [];
    };
    if (/^https?:\/\//i.test(name)) return refuse(notDownloaded(name));

    const [, path = name, section, ranges] = fileAndPart.exec(name) ?? [];
    const snippet = reader.read(
      path,
      basePaths.map((base) => baseFolder(base, path, reader)),
    );
    if (isDiagnostic(snippet)) return refuse(snippet);
    const taken = section
      ? takeRegion(snippet.lines, section, path)
      : takeRanges(withLastBreak(snippet, at), ranges);
    if (isDiagnostic(taken)) return refuse(taken);
    if (ranges && taken.every(isBlank)) return refuse(noSuchLines(name, snippet.lines.length));
    const part = section ?? ranges;
    const lines = part && settings.dedent_subsections === true ? dedent(taken) : taken;
    const included = reader.include(at, snippet.file + (part ? `:${part}` : ''), lines, (inner) =>
      expand(inner, reader),
    );
    return withPrefix(included, indentOf(at.text));
  }

  return {
    applies: (text) => appended.length > 0 || text.includes('-8<-'),
    run: (lines, reader) => [
      ...withTrimmedFences(expand(lines, reader), reader),
      ...appended.flatMap((name) => {
        if (!configFile) return [];
        const at: Line = { text: '', locate: () => placeOfWord(configFile, name) };
        return [standIn(at, ''), ...include(name, at, reader)];
      }),
    ],
  };
}

/** A base path may start with one of `!relative`'s folders, and may be the snippet's own file. */
function baseFolder(base: string, path: string, { project, page }: SnippetReader): string {
  const [, variable, rest = ''] = /^(?:\$(config|docs|page)_dir\/?)?(.*)$/.exec(base) ?? [];
  const start =
    variable === 'docs' ? project.root : variable === 'page' ? dirname(page.file) : project.folder;
  const resolved = resolve(start, rest);
  return resolve(dirname(resolved), path) === resolved ? dirname(resolved) : resolved;
}

/** PyMdown counts an empty line after a file's last line break, which keeps two snippets two paragraphs. */
function withLastBreak({ lines, endsWithBreak }: Snippet, at: Line): Line[] {
  return endsWithBreak ? [...lines, standIn(at, '')] : lines;
}

/** MkDocs's highlighter drops such a line from the end of a block. */
function withTrimmedFences(lines: Line[], reader: SnippetReader): Line[] {
  return replaceFences(lines, reader, ({ opening, body, closing }) => [
    opening,
    ...body.slice(0, body.findLastIndex((line) => !isBlank(line)) + 1),
    closing,
  ]);
}

/** Lines count from 1, or from the end if negative. Both ends are included. */
function takeRanges(lines: Line[], ranges = ''): Line[] {
  return ranges.split(',').flatMap((range) => {
    const [first, last] = range.split(':').map((number) => (number ? Number(number) : undefined));
    const end = last !== undefined && last < 0 ? Math.max(0, lines.length + 1 + last) : last;
    return lines.slice(first !== undefined && first > 0 ? first - 1 : first, end);
  });
}

function stringsOf(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}

const neverClosed = warning(
  'snippet',
  'this list of snippets is never closed, so each line below it is taken for the name of a file',
  'End it with another --8<--, or write ;--8<-- for the text.',
);

function notDownloaded(url: string): UnplacedDiagnostic {
  return warning(
    'snippet',
    `'${url}' is left out: a build downloads nothing`,
    'Save the file in the project.',
  );
}

function noSuchLines(name: string, count: number): UnplacedDiagnostic {
  return warning(
    'snippet',
    `'${name}' has no text: the file's last line is ${count}`,
    'Correct the numbers.',
  );
}

import { dirname, posix } from 'node:path';
import { containerPrefix, dedent, fenced, withPrefix, type Line } from './lines.ts';
import { isDiagnostic, type Preprocessor, type SnippetReader } from './reader.ts';
import { takeRegion } from './regions.ts';

/** `<<< path#region{lines language attributes} [label]`. A path needs a slash or a dot, which prose seldom has. */
const codeImport = /^<<<[ \t]*(?=[^\s<]*[./]\w)([^{[<]+?)(?:#([\w-]+))? ?(?:\{([^}]*)\})? ?(?:\[(.+)\])?$/;

/** Turns each of VitePress's `<<<` lines into a fence. It works in any folder, as the code groups around it do. */
export const codeImports: Preprocessor = {
  applies: (text) => text.includes('<<<'),
  run(lines, reader) {
    const code = reader.mapCode(lines);
    return lines.flatMap((line, index) => {
      const prefix = containerPrefix(line.text);
      const match = codeImport.exec(line.text.slice(prefix.length).trimEnd());
      if (!match || !code.isProse(index)) return line;
      const [, path = '', region, settings = '', label = posix.basename(path)] = match;
      const [, marked, words = ''] = /^(\d[\d,-]*)?(.*)$/.exec(settings.trim()) ?? [];
      const [language, ...attributes] = words.trim().split(/\s+/);
      const extension = /\.([a-z\d]+)$/.exec(path)?.[1] ?? 'text';
      // `{:line-numbers}` adds to the language that the extension gives.
      const lang = !language || language.startsWith(':') ? extension + (language ?? '') : language;
      const info = [lang, marked && `{${marked}}`, ...attributes, `[${label}]`].filter(Boolean).join(' ');
      return withPrefix(fenced(line, info, readCode(path, region, line, reader)), prefix);
    });
  },
};

function readCode(path: string, region: string | undefined, at: Line, reader: SnippetReader): Line[] {
  const snippet = path.startsWith('@')
    ? reader.read(path.replace(/^@\/?/, ''), [reader.project.root])
    : reader.read(path, [dirname(reader.page.file), reader.folderOf(at)]);
  if (isDiagnostic(snippet)) {
    reader.report(at, snippet);
    return [];
  }
  if (region === undefined) return reader.include(at, path, snippet.lines);
  const taken = takeRegion(snippet.lines, region, path);
  if (!isDiagnostic(taken)) return reader.include(at, path, dedent(taken));
  reader.tolerate(at, { ...taken, message: `${taken.message}, so the whole file is shown` });
  return reader.include(at, path, snippet.lines);
}

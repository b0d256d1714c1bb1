import { isMarkdown } from '../../files/file-types.ts';
import { replaceMatches, type Line } from '../../snippets/lines.ts';
import { bodyOf, isDiagnostic, type Preprocessor, type SnippetReader } from '../../snippets/reader.ts';
import { takeRegion } from '../../snippets/regions.ts';

/** `<!--@include: path#region{first,last}-->` */
const includeComment = /<!--\s*@include:\s*([^\s<>][^<>]*?)(?:#([\w-]+))?(?:\{(\d*),(\d*)\})?\s*-->/g;

export const markdownIncludes: Preprocessor = {
  applies: (text) => text.includes('@include:'),
  run: expand,
};

function expand(lines: Line[], reader: SnippetReader): Line[] {
  const code = reader.mapCode(lines);
  return lines.flatMap((line, index) =>
    replaceMatches(line, includeComment, (match) => {
      const [, path = '', region, first, last] = match;
      const snippet = path.startsWith('@')
        ? reader.read(path.replace(/^@\/?/, ''), [reader.project.root])
        : reader.read(path.replace(/^\/+/, ''), [reader.folderOf(line)]);
      if (isDiagnostic(snippet)) {
        // VitePress includes in code too. One there that names no file is an example of the syntax.
        if (!code.isProse(index, match.index)) return undefined;
        reader.tolerate(line, snippet);
        return [];
      }

      const isWhole = region === undefined && first === undefined;
      let taken = isWhole && isMarkdown(path) ? bodyOf(snippet) : snippet.lines;
      const inRegion = region === undefined ? taken : takeRegion(taken, region, path);
      if (isDiagnostic(inRegion))
        reader.tolerate(line, { ...inRegion, message: `${inRegion.message}, so the whole file is included` });
      else taken = inRegion;
      taken = taken.slice(first ? Number(first) - 1 : 0, last ? Number(last) : undefined);
      const name = isWhole ? snippet.file : `${snippet.file}#${region ?? `${first},${last}`}`;
      return reader.include(line, name, taken, (inner) => expand(inner, reader));
    }),
  );
}

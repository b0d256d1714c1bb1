import { warning, type UnplacedDiagnostic } from '../../diagnostics/diagnostic.ts';
import { replaceFences } from './code-map.ts';
import { dedent, fenced, withPrefix, type Line } from './lines.ts';
import { isDiagnostic, type Preprocessor, type SnippetReader } from './reader.ts';
import { takeRange, takeRegion, withoutRegionMarkers } from './regions.ts';

/** One word of a fence's info. A quoted value is taken whole, so that `title="a file=b"` names no file. */
const infoWord = /(?:^|\s+)(?:([\w-]+)=)?(?:"([^"]*)"|'([^']*)'|(\S+))/g;

/** Fills each empty fence that has `file=` with that file's code. */
export const fileFences: Preprocessor = {
  applies: (text) => text.includes('file=') && /(?:```|~~~).*\bfile=/.test(text),
  run: (lines, reader) =>
    replaceFences(lines, reader, ({ opening, prefix, info, body }) => {
      const { file, region, rest } = readInfo(info);
      if (!file) return undefined;
      const code = readCode(file, region, opening, reader);
      if (
        body.some(
          ({ text }) =>
            text.slice(0, prefix.length).replaceAll('>', '').trim() || text.slice(prefix.length).trim(),
        )
      ) {
        // Where no such file exists, `file=` is only a label, as some other tools have it.
        if (!isDiagnostic(code)) reader.report(opening, bothGiven(file));
        return undefined;
      }
      if (isDiagnostic(code)) reader.report(opening, code);
      const included = isDiagnostic(code) ? [] : reader.include(opening, file, code);
      return withPrefix(fenced(opening, rest, included), prefix);
    }),
};

function readInfo(info: string): { file?: string; region?: string; rest: string } {
  const found: { file?: string; region?: string } = {};
  const rest = info.replace(
    infoWord,
    (word, key?: string, double?: string, single?: string, bare?: string) => {
      if (key !== 'file' && key !== 'region') return word;
      found[key] = double ?? single ?? bare;
      return '';
    },
  );
  return { ...found, rest };
}

function readCode(
  written: string,
  region: string | undefined,
  at: Line,
  reader: SnippetReader,
): Line[] | UnplacedDiagnostic {
  const [, path = written, part = region] = /^(.+)#([^#/]+)$/.exec(written) ?? [];
  const fromProject = /^(?:<rootDir>)?\/(.*)/.exec(path)?.[1];
  const snippet = fromProject
    ? reader.read(fromProject, [reader.project.folder])
    : reader.read(path, [reader.folderOf(at)]);
  if (isDiagnostic(snippet)) return snippet;
  const { lines } = snippet;
  if (part === undefined) return withoutRegionMarkers(lines);

  const [, first, dash, last] = /^L(\d+)(-L?(\d*))?$/.exec(part) ?? [];
  const taken = first
    ? takeRange(lines, Number(first), Number(dash ? last || lines.length : first), path)
    : takeRegion(lines, part, path);
  return isDiagnostic(taken) ? taken : dedent(withoutRegionMarkers(taken));
}

function bothGiven(file: string): UnplacedDiagnostic {
  const message = `this fence has code of its own, so '${file}' is not shown`;
  return warning('snippet', message, 'Empty the fence, or remove `file=`.');
}

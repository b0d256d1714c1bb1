import { isUtf8 } from 'node:buffer';
import { join } from 'node:path';
import { z } from 'zod';
import { placeAt, warning, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { messageOf } from '../diagnostics/failures.ts';
import { versionsOf } from '../examples/configured-versions.ts';
import {
  formatVersion,
  resultsFileName,
  resultsSchema,
  type PageResults,
  type Results,
} from '../examples/format.ts';
import type { Version } from '../examples/versions.ts';
import type { Files } from './files/files.ts';
import type { Project } from './project.ts';

export interface ResultsFile {
  /** Not set if there is no file, or if it cannot be used. */
  results?: Results;
  /** Why it cannot be used. */
  diagnostics: Diagnostic[];
}

const recordAgain = 'Record them again with `tabtour verify --write`.';

export function readResults(files: Files, root: string): ResultsFile {
  const file = join(root, resultsFileName);
  if (!files.stat(file)) return { diagnostics: [] };
  let text = '';
  function refuse(reason: string, hint = recordAgain, offset = 0): ResultsFile {
    const diagnostic = warning('results-file', `no results are shown, because this file ${reason}`, hint);
    return { diagnostics: [{ ...placeAt(file, text, offset), ...diagnostic }] };
  }

  let json: unknown;
  try {
    const bytes = files.read(file);
    if (!isUtf8(bytes)) return refuse('is not in UTF-8');
    // TextDecoder drops the byte-order mark that an editor may have added.
    text = new TextDecoder().decode(bytes);
    json = JSON.parse(text);
  } catch (thrown) {
    if (!(thrown instanceof SyntaxError))
      return refuse(`cannot be read: ${messageOf(thrown)}`, 'Check its permissions.');
    const conflict = text.search(/^<{7}/m);
    if (conflict >= 0) return refuse('has a merge conflict', recordAgain, conflict);
    return refuse('is not JSON', recordAgain, Number(/at position (\d+)/.exec(thrown.message)?.[1] ?? 0));
  }
  const version = z.object({ version: z.number() }).safeParse(json).data?.version ?? formatVersion;
  if (version > formatVersion)
    return refuse(`has format ${version}, and this tabtour reads format ${formatVersion}`, 'Update tabtour.');
  const { data, error } = resultsSchema.safeParse(json);
  if (data) return { results: data, diagnostics: [] };
  return refuse(
    `is not as tabtour writes it, at ${z.core.toDotPath(error.issues[0]?.path ?? []) || 'its top'}`,
  );
}

/** A page's name in the file. macOS may hand out accents decomposed. */
export function nameInResults(path: string): string {
  return path.normalize('NFC');
}

export interface RecordedResults extends Pick<ResultsFile, 'diagnostics'> {
  /** What goes with a page's text to be rendered. Nothing, if it has neither results nor programs. */
  ofPage(path: string, text: string): PageResults | undefined;
}

const ofProjects = new WeakMap<Project, RecordedResults>();

/** A project's results, which are read once. */
export function loadResults(project: Project): RecordedResults {
  const known = ofProjects.get(project);
  if (known) return known;
  const { results, diagnostics } = readResults(project.files, project.root);
  const versions = versionsOf(project.options);
  const pages = new Map(Object.entries(results?.pages ?? {}));
  const playground = playgroundOf(project, versions, results);
  const recorded: RecordedResults = {
    diagnostics,
    ofPage(path, text) {
      if (!(results ?? playground) || !/\b(?:mdoc|verify)\b/.test(text)) return undefined;
      const own = results && (pages.get(nameInResults(path)) ?? []);
      return { versions, infer: results?.infer ?? false, results: own, playground };
    },
  };
  ofProjects.set(project, recorded);
  return recorded;
}

/** A playground runs one language. That is Scala, unless the site has commands and no results in Scala. */
function playgroundOf(
  project: Project,
  versions: Version[],
  results: Results | undefined,
): PageResults['playground'] {
  const address = project.options.playground;
  if (!address) return undefined;
  const recordedIn = new Set(
    Object.values(results?.pages ?? {}).flatMap((page) => page.map((result) => result.in)),
  );
  const ofCommands = versions.filter(({ marker }) => marker === 'verify').map(({ name }) => name);
  const isForCommands = ofCommands.length > 0 && [...recordedIn].every((name) => ofCommands.includes(name));
  return { address, marker: isForCommands ? 'verify' : 'mdoc' };
}

import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, isAbsolute, parse } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { error, placeAt, type Diagnostic, type Place } from '../../diagnostics/diagnostic.ts';
import { messageOf } from '../../diagnostics/failures.ts';
import { ownCodeOf } from '../../options/resolve.ts';
import { isWithin } from '../../source/files/paths.ts';
import type { Project } from '../../source/project.ts';
import { pathAdvice } from './special-characters.ts';
import { stylesheetPlace } from './stylesheet-place.ts';

interface Failure {
  id?: string;
  loc?: { file?: string; line?: number; column?: number };
  /** The module that an import could not be taken from. */
  exporter?: string;
  /** The lines around the mistake. */
  frame?: string;
  /** The bundler's failure holds those of its plugins. */
  errors?: unknown[];
  stack?: string;
}

/**
 * Traces a failure of Astro's to the author's own code, if it lies there: an MDX page, a component, a stylesheet,
 * or a file that one imports. `running` is the file that was being run, which is blamed if the failure names no file.
 */
export function diagnoseFailure(thrown: unknown, project: Project, running?: string): Diagnostic | undefined {
  const { root, pages, options } = project;
  const ofBundler = (thrown as Failure | undefined)?.errors?.[0];
  const cause = (ofBundler ?? thrown ?? String(thrown)) as Failure;
  const { frame, stack = '' } = cause;
  const message = stripVTControlCharacters(messageOf(cause));
  const [summary = ''] = message.replace(/^(?:\[[\w :-]+\]:? ?)+/, '').split('\n');
  const at = (place: Place): Diagnostic => {
    const wrongEncoding = summary.startsWith('Could not load') ? encodingFault(place.file) : undefined;
    return wrongEncoding ?? { ...place, ...error('component', summary, pathAdvice(place.file, summary)) };
  };

  const own = [...pages.filter((page) => page.mdx).map((page) => page.file), ...ownCodeOf(options)];
  const named = filesNamedBy(cause).find((file) => own.includes(file) || isWithin(root, file));
  // In the dev server, it may just have been deleted.
  const mentioned = own.find((candidate) => `${message}${stack}`.includes(candidate) && isFile(candidate));
  const file = named ?? mentioned ?? running ?? fileOfChunk(stack, own);
  if (file) return at(placeIn(file, cause, summary));
  if (!ofBundler || own.length === 0) return undefined;

  const imported = placeInImport(cause, summary, project);
  if (imported) return at(imported);
  const unplaced = at({ file: root, line: 1, column: 1 });
  const advice =
    'It lies in a stylesheet or component of your own, or in what one of those or an MDX page imports.';
  return { ...unplaced, hint: unplaced.hint ?? [advice, frame].filter(Boolean).join('\n') };
}

/**
 * A failure that nobody waited for names only the bundler's chunks. Astro calls each after its file (astro 7.5.1,
 * dist/core/build/vite-build-config.js).
 */
function fileOfChunk(stack: string, own: string[]): string | undefined {
  const chunks = [...stack.matchAll(/\/chunks\/([\w.-]+)_[\w-]{8}\.mjs:/g)].map(([, name]) => name);
  const chunkOf = (file: string): string => parse(file).name.replace(/[^\w.-]/g, '_');
  const [file, namesake] = new Set(own.filter((candidate) => chunks.includes(chunkOf(candidate))));
  return namesake ? undefined : file;
}

/** The bundler reads only UTF-8, and does not say so. */
function encodingFault(file: string): Diagnostic | undefined {
  const bytes = isFile(file) ? readFileSync(file) : undefined;
  if (!bytes || isUtf8(bytes)) return undefined;
  const text = bytes.toString();
  const { line, column } = placeAt(file, text, text.indexOf('\uFFFD'));
  return {
    file,
    line,
    column,
    ...error('encoding', "this file's encoding is not UTF-8", 'Save the file as UTF-8.'),
  };
}

/** Where a failure lies in a file that the author's code imports, which may be anywhere on the disk. */
function placeInImport(failure: Failure, summary: string, project: Project): Place | undefined {
  const [named] = filesNamedBy(failure);
  if (named) return placeIn(named, failure, summary);
  const { frame, loc } = failure;
  const inStyles = frame && loc?.line ? stylesheetPlace(frame, loc.line, project) : undefined;
  if (inStyles) return inStyles;
  // Some failures, such as an image that cannot be read, name their file in the message alone.
  const quoted = summary.split(/[`"]/).find(isFile);
  return quoted ? { file: quoted, line: 1, column: 1 } : undefined;
}

function filesNamedBy({ id, loc }: Failure): string[] {
  // A component's style or script is named by its file and a query.
  return [loc?.file, id, id?.split('?')[0]].filter(isFile);
}

function isFile(path: string | undefined): path is string {
  return path !== undefined && isAbsolute(path) && existsSync(path) && statSync(path).isFile();
}

function placeIn(file: string, { loc, exporter }: Failure, summary: string): Place {
  const lines = readFileSync(file, 'utf8').split(/\r?\n/);
  // The position of an error in an MDX page is one in its compiled code, but the name that failed can be found,
  // and so can a message that the author wrote.
  const [, quoted, undefinedName] = /["'`]([^"'`]+)["'`]|^(\w+) is not defined/.exec(summary) ?? [];
  const subjects = [exporter && basename(exporter), quoted, undefinedName, summary];
  const guesses = subjects.map((name) => (name ? lines.findIndex((text) => text.includes(name)) + 1 : 0));
  const line = (file === loc?.file && !file.endsWith('.mdx') ? loc.line : guesses.find(Boolean)) || 1;
  return { file, line, column: 1, excerpt: lines[line - 1] };
}

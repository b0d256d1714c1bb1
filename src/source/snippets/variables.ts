import { placeAt, warning, type UnplacedDiagnostic } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import { withoutMarkers } from '../../plugins/markers.ts';
import { leavesOf, parseOutline } from '../pages/outline.ts';
import type { SourcePage } from '../pages/page.ts';
import type { Project } from '../project.ts';
import type { CodeMap } from './code-map.ts';
import { replaceMatches, type Line } from './lines.ts';
import type { Preprocessor } from './reader.ts';
import { asLiteral } from './values.ts';

/** mdoc's `@NAME@`. One more `@` before it keeps it as text. */
const variable = /(@?)@(\w+)@/g;
const mdocFence = /(?:```|~~~)\w+ +mdoc\b/;

const inUse = new WeakMap<Project, boolean>();

/** In a site with neither mdoc nor variables, `@NAME@` is text like any other. */
function usesVariables(project: Project): boolean {
  const { options, pages } = project;
  const uses =
    inUse.get(project) ??
    (Object.keys(options.variables).length > 0 || pages.some((page) => hasMdocFence(page, project)));
  inUse.set(project, uses);
  return uses;
}

/** One that another fence shows as an example does not count. */
function hasMdocFence({ text }: SourcePage, { layout }: Project): boolean {
  if (!mdocFence.test(text)) return false;
  const leaves = leavesOf(parseOutline(text, layout.dialect));
  return leaves.some((node) => node.type === 'code' && /^mdoc\b/.test(node.meta ?? ''));
}

function valueOf(name: string, { options }: Project): string | undefined {
  const value = options.variables[name];
  const isText = typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
  return isText ? withoutMarkers(String(value)) : undefined;
}

/** Fills in text that is not parsed afterwards, such as a title. */
export function fillVariables(text: string, project: Project): string {
  if (!text.includes('@') || !usesVariables(project)) return text;
  return text.replace(variable, (written, escape: string, name: string) =>
    escape ? written.slice(1) : (valueOf(name, project) ?? written),
  );
}

export function missingVariables(text: string, project: Project): UnplacedDiagnostic[] {
  return usesVariables(project)
    ? [...text.matchAll(variable)].flatMap((match) => faultOf(match, project) ?? [])
    : [];
}

/** Fills in each `@NAME@` of a page, in code too, and reports those that have no value. */
export const variables: Preprocessor = {
  applies: (text, page) => text.search(variable) !== -1 || page.text.search(variable) !== -1,
  run(lines, reader) {
    const { project, page } = reader;
    if (!usesVariables(project)) return lines;
    for (const match of page.text.slice(0, page.bodyOffset).matchAll(variable)) {
      const fault = faultOf(match, project);
      if (fault) reader.diagnostics.push({ ...placeAt(page.file, page.text, match.index), ...fault });
    }

    const code = reader.mapCode(lines);
    return lines.flatMap((line, index) =>
      replaceMatches(line, variable, (match): Line[] | undefined => {
        const { 0: written, 1: escape, 2: name = '' } = match;
        const place = line.locate(match.index + 1);
        const fault = faultOf(match, project);
        if (fault) reader.diagnostics.push({ ...place, ...fault });
        const value = escape ? written.slice(1) : valueOf(name, project);
        if (value === undefined) return undefined;
        const literal = asLiteral(value);
        const isScript = literal !== value && isInJavaScript(code, index, match.index, page.mdx);
        return [{ text: isScript ? asLiteral(value, '\\u') : literal, locate: () => place }];
      }),
    );
  },
};

/** A name in lower case may well be part of an address or of code. */
function faultOf(
  [written, escape, name = '']: RegExpExecArray,
  project: Project,
): UnplacedDiagnostic | undefined {
  if (escape || !/^[A-Z][A-Z\d_]*$/.test(name) || valueOf(name, project) !== undefined) return undefined;
  const names = Object.keys(project.options.variables);
  if (names.includes(name))
    return warning(
      'undefined-variable',
      `${written} is neither text nor a number, so it is shown as typed`,
      "Correct it in the 'variables' option.",
    );
  const guess = nearest(name, names);
  const hint = guess
    ? `Did you mean @${guess}@?`
    : `Set it with --var ${name}=… or in the 'variables' option, or write @${written} for the text.`;
  return warning('undefined-variable', `${written} has no value, so it is shown as typed`, hint);
}

/** Whether a place lies in MDX's JavaScript, where a string needs JavaScript's own escapes. */
function isInJavaScript(code: CodeMap, line: number, column: number, isCompiled: boolean): boolean {
  const offset = code.offsetOf(line, column);
  const node = code.leaves.findLast(({ position }) => (position?.start.offset ?? Infinity) <= offset);
  const type = offset < (node?.position?.end.offset ?? 0) ? node?.type : undefined;
  if (type === 'mdxjsEsm' || type === 'mdxTextExpression') return true;
  // The outline takes only the simplest braces in prose for JavaScript, and the compiler all of them.
  if (type !== 'elementTag' && !(isCompiled && code.isProseAt(offset))) return false;
  const before = code.text.slice(
    type === 'elementTag' ? node?.position?.start.offset : offset - column,
    offset,
  );
  return before.split(/(?<!\\)\{(?![%#:])/).length > before.split('}').length;
}

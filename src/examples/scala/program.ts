import { hasModifier, type Fence } from '../fences.ts';
import { directivesIn, writeDirective } from './directives.ts';
import { neededBy, type PlacedStatement } from './needed.ts';
import { statementsIn } from './statements.ts';

/**
 * For each fence of one reading, a Scala CLI script that does what the fence does on the page: the `preamble`, the
 * page's own directives, what the fence needs of the earlier ones, and the fence.
 */
export function scalaPrograms(reading: readonly Fence[], preamble: readonly string[]): Map<Fence, string> {
  const directives = reading
    .flatMap(({ node }) => directivesIn(node.value))
    .filter(({ key }) => key !== 'scala')
    .map(({ key, values }) => writeDirective(key, values));
  const head = [...new Set([...preamble, ...directives])].join('\n');

  const programs = new Map<Fence, string>();
  let earlier: PlacedStatement[] = [];
  let depth = 0;
  for (const [index, fence] of reading.entries()) {
    if (hasModifier(fence, 'reset', 'reset-class', 'reset-object')) [earlier, depth] = [[], 0];
    if (hasModifier(fence, 'nest')) depth++;
    // mdoc compiles these in a block of their own, where they may define a name again.
    const isApart = hasModifier(fence, 'crash', 'compile-only');
    const place = { fence: index, depth, shown: shownOf(fence) };
    const code = withoutDirectives(fence.node.value);
    const own = statementsIn(code).map((each) => ({ ...each, ...place, depth: depth + Number(isApart) }));
    programs.set(fence, `${head}\n\n${joinStatements(neededBy(own, earlier), own, code)}\n`);

    if (hasModifier(fence, 'crash')) {
      // What it did before it threw stays done.
      const caught = statementsIn(`scala.util.Try {\n${code}\n}`);
      earlier.push(...caught.map((each) => ({ ...each, ...place, kind: 'value' as const })));
    } else if (!hasModifier(fence, 'fail', 'warn', 'compile-only')) earlier.push(...own);
  }
  return programs;
}

function shownOf(fence: Fence): PlacedStatement['shown'] {
  if (hasModifier(fence, 'invisible')) return 'nothing';
  return hasModifier(fence, 'silent') ? 'code' : 'result';
}

function withoutDirectives(code: string): string {
  const taken = new Set(directivesIn(code).map(({ line }) => line));
  const lines = code.split('\n').filter((_, line) => !taken.has(line));
  return trimBlankLines(lines.join('\n'));
}

function trimBlankLines(text: string): string {
  return text.replace(/^\s*\n/, '').trimEnd();
}

/** Statements in their order, with a blank line between fences, and a block where a scope is needed. */
function joinStatements(needed: PlacedStatement[], own: PlacedStatement[], code: string): string {
  const all = [...needed, ...own];
  const fences = [...Map.groupBy(needed, ({ fence }) => fence).values()].map((statements) => ({
    depth: statements[0]?.depth ?? 0,
    text: trimBlankLines(statements.map(({ text }) => text).join('\n')),
  }));
  const parts: string[] = [];
  let outerDepth: number | undefined;
  let blocks = 0;
  for (const { depth, text } of [...fences, { depth: own[0]?.depth ?? 0, text: code }]) {
    const opensBlock = outerDepth !== undefined && depth > outerDepth && needsScope(depth, all);
    if (opensBlock) blocks++;
    parts.push(opensBlock ? `locally {\n${text}` : text);
    outerDepth = depth;
  }
  return parts.join('\n\n') + '\n}'.repeat(blocks);
}

/** Whether the statements at a depth hide a name of those around them, or may outrank one of their implicits. */
function needsScope(depth: number, all: readonly PlacedStatement[]): boolean {
  const outer = all.filter((statement) => statement.depth < depth);
  const inner = all.filter((statement) => statement.depth === depth);
  const outerNames = new Set(outer.flatMap(({ defines }) => defines));
  const hasImplicit = (statements: PlacedStatement[]): boolean =>
    statements.some(({ kind, keyword }) => kind === 'ambient' && keyword !== 'import');
  return (
    inner.some(({ defines }) => defines.some((name) => outerNames.has(name))) ||
    (hasImplicit(outer) && hasImplicit(inner))
  );
}

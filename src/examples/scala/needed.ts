import { declaredIn, foreignNames, importsFunctions, mayChange, receiverOf } from './state.ts';
import type { Statement } from './statements.ts';

/** A statement at its place in a page. */
export interface PlacedStatement extends Statement {
  /** The number of its fence. */
  fence: number;
  /** How many `nest` fences have opened a scope around it. */
  depth: number;
  /** What the reader sees of its fence. */
  shown: 'nothing' | 'code' | 'result';
}

type Uses = Map<PlacedStatement, PlacedStatement[]>;

/**
 * The earlier statements without which an example would not compile, or might do something else. No compiler is at
 * hand when a site is built, so this goes by names, and keeps a statement when in doubt.
 */
export function neededBy(
  example: readonly PlacedStatement[],
  earlier: readonly PlacedStatement[],
): PlacedStatement[] {
  const all = [...earlier, ...example];
  const uses = usesAmong(all);
  const kept = new Set<PlacedStatement>();
  const keep = (statement: PlacedStatement): void => {
    if (kept.has(statement)) return;
    kept.add(statement);
    uses.get(statement)?.forEach(keep);
  };

  example.forEach(keep);
  earlier.filter((statement) => statement.kind === 'ambient' || isSetUp(statement, uses)).forEach(keep);
  const state = stateAmong(all, uses);
  for (let size = 0; size < kept.size;) {
    size = kept.size;
    subtypesOfSealed(kept, earlier).forEach(keep);
    effectsOn(kept, earlier, uses, state).forEach(keep);
  }
  return earlier.filter((statement) => kept.has(statement));
}

/**
 * An expression whose result nobody sees is there for its effect. If that is on one of the page's values,
 * `effectsOn` can tell whether it matters.
 */
function isSetUp(statement: PlacedStatement, uses: Uses): boolean {
  const { kind, shown } = statement;
  if (kind !== 'expression' || shown === 'result') return false;
  return shown === 'nothing' || !uses.get(statement)?.some((used) => used.kind === 'value');
}

/** For each statement, those that define the names which it mentions. */
function usesAmong(all: readonly PlacedStatement[]): Uses {
  const byName = new Map<string, PlacedStatement[]>(
    all.flatMap(({ defines }) => defines.map((name) => [name, []])),
  );
  for (const statement of all) for (const name of statement.defines) byName.get(name)?.push(statement);

  function definitionsOf(name: string, user: PlacedStatement): PlacedStatement[] {
    const visible = (byName.get(name) ?? []).filter(
      ({ depth, fence, kind }) => depth <= user.depth && (fence <= user.fence || kind !== 'value'),
    );
    // A class does not hide an object of the same name.
    const rivals = Map.groupBy(visible, ({ keyword }) => (/^\p{Ll}/u.test(name) ? '' : keyword));
    return [...rivals.values()].flatMap((each) => each.filter(({ depth }) => depth === each.at(-1)?.depth));
  }
  return new Map(all.map((user) => [user, [...user.mentions].flatMap((name) => definitionsOf(name, user))]));
}

/** The compiler tells whether a match is complete from all of a sealed type's subtypes, named or not. */
function subtypesOfSealed(
  kept: ReadonlySet<PlacedStatement>,
  earlier: readonly PlacedStatement[],
): PlacedStatement[] {
  const sealed = [...kept].filter(({ mentions }) => mentions.has('sealed')).flatMap(({ defines }) => defines);
  return earlier.filter(
    ({ kind, mentions }) =>
      kind === 'definition' && mentions.has('extends') && sealed.some((name) => mentions.has(name)),
  );
}

/** What one statement can change and another can see. */
interface State {
  /** The page's own values and objects. */
  own: PlacedStatement[];
  /** The names of a library's objects. */
  foreign: string[];
}

function stateAmong(all: readonly PlacedStatement[], uses: Uses): State {
  const defined = new Set(all.flatMap(declaredIn));
  const isAnyInDoubt = all.some(importsFunctions);
  const changing = withUsers(
    all.filter((statement) => isAnyInDoubt || mayChange(statement, defined)),
    uses,
  );
  return {
    own: [...changing].filter(({ keyword = '' }) => ['val', 'var', 'object', 'given'].includes(keyword)),
    foreign: all.flatMap((statement) =>
      foreignNames(statement, defined).filter((name) => name === receiverOf(statement)),
    ),
  };
}

/** The earlier statements that run code which reaches some state that the kept ones reach too. */
function effectsOn(
  kept: ReadonlySet<PlacedStatement>,
  earlier: readonly PlacedStatement[],
  uses: Uses,
  { own, foreign }: State,
): PlacedStatement[] {
  const shared = foreign.filter((name) => [...kept].some(({ mentions }) => mentions.has(name)));
  const reaching = withUsers(
    [
      ...own.filter((statement) => kept.has(statement)),
      ...earlier.filter(({ mentions }) => shared.some((name) => mentions.has(name))),
    ],
    uses,
  );
  return earlier.filter((statement) => statement.kind !== 'definition' && reaching.has(statement));
}

/** These statements, and all that use them, directly or not. */
function withUsers(statements: readonly PlacedStatement[], uses: Uses): Set<PlacedStatement> {
  const found = new Set(statements);
  for (let size = 0; size < found.size;) {
    size = found.size;
    for (const [user, used] of uses) if (used.some((statement) => found.has(statement))) found.add(user);
  }
  return found;
}

import { error, warning, type Diagnostic, type UnplacedDiagnostic } from '../diagnostics/diagnostic.ts';
import { nearest } from '../diagnostics/nearest.ts';
import { hasModifier, modifiersOf, type Fence } from '../examples/fences.ts';
import { checkClaims, type WrongClaim } from './prints/claims.ts';
import { withoutWrappers } from './results/stable-text.ts';
import type { Message, Outcome } from './scripts/outcome.ts';
import { placeOf, sectionAt, type Script } from './scripts/script.ts';

export interface Context {
  timeLimit: number;
  /** The page's unmarked fences in this version. */
  skipped: readonly Fence[];
}

/** What an outcome means for the author. The messages do not yet name the version. */
export function diagnose(script: Script, outcome: Outcome, context: Context): Diagnostic[] {
  function at(line: number, column: number, diagnostic: UnplacedDiagnostic): Diagnostic {
    const { fence } = sectionAt(script, line);
    const inferred = fence.inferred ? `This fence took \`${fence.marker}\` from its counterpart.` : '';
    const hint = [diagnostic.hint, inferred].filter(Boolean).join(' ') || undefined;
    return { ...placeOf(script, line, column), ...diagnostic, hint };
  }

  // A warning with no place is about mdoc's own code, or counts the other warnings.
  const messages = outcome.messages.filter(({ kind, line }) => kind !== 'warning' || line >= 0);
  return [
    ...messages.map((message) => {
      const { fence, opening } = sectionAt(script, message.line);
      const aboutMarker = ['modifier', 'no-failure', 'no-warning', 'no-crash'].includes(message.kind);
      return at(aboutMarker ? opening : message.line, message.column, explain(message, fence, context));
    }),
    ...script.sections
      .flatMap((section) => checkClaims(section, outcome.statements).wrong)
      .map((claim) => at(claim.line, claim.column, explainClaim(claim))),
  ];
}

function explain(message: Message, fence: Fence, { timeLimit, skipped }: Context): UnplacedDiagnostic {
  const text = withoutWrappers(message.text)
    .replace(/\n\s*\n/g, '\n')
    .trim();
  const isMdoc = hasModifier(fence, 'mdoc');
  const name = isMdoc ? 'mdoc' : 'verify';
  switch (message.kind) {
    case 'modifier':
      return isMdoc
        ? error('mdoc-modifier', `mdoc does not accept \`${fence.marker}\`: ${text}`)
        : error('verify-modifier', `\`${fence.marker}\` has an unknown modifier`, modifierHint(fence));
    case 'syntax':
      return error('example-syntax', text, hasModifier(fence, 'fail') ? syntaxInFailHint : undefined);
    case 'compile':
      return error('example-compile', text, compileHint(text, fence, skipped));
    case 'warning':
      return warning('example-warning', text);
    case 'no-failure':
      return error(
        'example-compiles',
        `this fence ${isMdoc ? 'compiles' : 'runs to its end'}, but \`${name}:fail\` expects an error`,
        dropHint('fail'),
      );
    case 'no-warning':
      return error(
        'example-no-warning',
        `\`mdoc:warn\` expected a warning, but this fence ${text}`,
        dropHint('warn'),
      );
    case 'no-crash':
      return error(
        'example-no-crash',
        `this fence runs to its end, but \`${name}:crash\` expects it to throw`,
        dropHint('crash'),
      );
    case 'exception':
      return error(
        'example-throws',
        `the example throws ${text}`,
        linkageError.test(text) ? linkageHint : 'If it is meant to, mark its fence `mdoc:crash`.',
      );
    case 'command-fails':
      return error(
        'example-fails',
        `the example fails: ${text}`,
        'If it is meant to, mark its fence `verify:crash`.',
      );
    case 'time-limit':
      return error(
        'example-time-limit',
        `this page's examples did not finish in ${timeLimit} s`,
        `${isMdoc ? 'Mark an example that never ends `mdoc:compile-only`' : 'Leave an example that never ends unmarked'}, or raise the option \`verify.timeLimit\`.`,
      );
    case 'exit':
      return error(
        'example-exits',
        'an example on this page ended the JVM',
        'Mark a fence that calls `exit` `mdoc:compile-only`.',
      );
    case 'directive':
      return error('example-directive', text);
    case 'aborted':
      return error('example-aborted', `mdoc could not finish this page: ${text}`);
  }
}

/** What the JVM throws when code meets another version of a library than it was compiled with. */
const linkageError =
  /^java\.lang\.(?:(?:NoClassDefFound|NoSuchMethod|NoSuchField|AbstractMethod|IncompatibleClassChange|IllegalAccess|Instantiation|UnsupportedClassVersion|Verify|Linkage)Error|ClassNotFoundException)\b/;

const linkageHint =
  "A library is missing, or was built for another version of some library, of Scala or of Java. Check this version's `libraries` and `extraClasspath` in the option `verify`.";

const syntaxInFailHint =
  'mdoc must be able to parse even a `mdoc:fail` fence. To show a syntax error, leave it unmarked.';

function dropHint(modifier: string): string {
  return `Change the example, or remove \`:${modifier}\`. If the versions differ here, give each its own tab.`;
}

function modifierHint(fence: Fence): string | undefined {
  const unknown = fence.marker
    ?.split(':')
    .find((word, index) => index > 0 && !modifiersOf.verify.includes(word));
  if (unknown === undefined) return undefined;
  const suggestion = nearest(unknown, modifiersOf.verify);
  return suggestion
    ? `Did you mean \`${suggestion}\`?`
    : `The modifiers are ${modifiersOf.verify.join(', ')}.`;
}

function compileHint(text: string, fence: Fence, skipped: readonly Fence[]): string | undefined {
  if (/is already defined|^Conflicting definitions|^Double definition/.test(text)) {
    return "A page's fences share one scope: mark this one `mdoc:nest` to shadow the name, or `mdoc:reset` to start afresh.";
  }
  if (/^package (?!object\b)/m.test(fence.node.value))
    return 'mdoc cannot run a package clause: leave this fence unmarked.';
  if (/cannot be a main method|^value class(?:es)? may not be/i.test(text)) {
    return 'mdoc puts fences inside a class; `mdoc:reset-object` puts them in an object.';
  }
  const missing = /^not found: (?:value |type |object )?([\p{L}\p{N}_]+)/iu.exec(text)?.[1];
  if (!missing) return undefined;
  const definition = new RegExp(
    String.raw`\b(?:class|trait|object|enum|type|def|val|var|given)\s+${missing}\b`,
    'u',
  );
  const lineOf = ({ node }: Fence): number => node.position?.start.line ?? 0;
  return skipped.some((other) => lineOf(other) < lineOf(fence) && definition.test(other.node.value))
    ? `An earlier fence defines \`${missing}\`, but is not marked \`mdoc\`.`
    : undefined;
}

function explainClaim({ expected, printed, outOfOrder }: WrongClaim): UnplacedDiagnostic {
  const all = printed.join(' ');
  const shown = all.length > 200 ? `${all.slice(0, 200)}…` : all;
  return error(
    'example-prints',
    `the comment says that this prints \`${expected}\`, but it prints ${shown ? `\`${shown}\`` : 'nothing'}`,
    outOfOrder ? 'Each comment claims output that comes after that of the comment before it.' : undefined,
  );
}

import { error, warning, type Diagnostic, type Finding } from '../diagnostics/diagnostic.ts';
import { nearest } from '../diagnostics/nearest.ts';
import type { Fence } from './fences.ts';
import type { Message, Outcome } from './outcome.ts';
import { wrongClaims, type WrongClaim } from './prints.ts';
import { placeOf, sectionAt, type Script } from './script.ts';

const modifiers =
  'compile-only crash fail invisible nest passthrough reset reset-class reset-object silent to-string warn'.split(
    ' ',
  );

export interface Circumstances {
  timeLimit: number;
  /** The page's unmarked fences in this version. */
  skipped: readonly Fence[];
}

/** What an outcome means for the author. The messages do not yet name the version. */
export function faultsOf(script: Script, outcome: Outcome, circumstances: Circumstances): Diagnostic[] {
  function at(line: number, column: number, finding: Finding): Diagnostic {
    const { fence } = sectionAt(script, line);
    const inferred = fence.inferred ? `This fence took \`${fence.marker}\` from its counterpart.` : '';
    const hint = [finding.hint, inferred].filter(Boolean).join(' ') || undefined;
    return { ...placeOf(script, line, column), ...finding, hint };
  }

  // A warning with no place is about mdoc's own code, or counts the other warnings.
  const messages = outcome.messages.filter(({ kind, line }) => kind !== 'warning' || line >= 0);
  return [
    ...messages.map((message) => {
      const { fence, opening } = sectionAt(script, message.line);
      const aboutMarker = ['modifier', 'no-failure', 'no-warning', 'no-crash'].includes(message.kind);
      return at(aboutMarker ? opening : message.line, message.column, explain(message, fence, circumstances));
    }),
    ...script.sections
      .flatMap((section) => wrongClaims(section, outcome.statements))
      .map((claim) => at(claim.line, claim.column, explainClaim(claim))),
  ];
}

function explain(message: Message, fence: Fence, { timeLimit, skipped }: Circumstances): Finding {
  const text = withoutWrappers(message.text);
  switch (message.kind) {
    case 'modifier':
      return error('mdoc-modifier', `mdoc does not accept \`${fence.marker}\`: ${text}`, modifierHint(fence));
    case 'syntax':
      return error('example-syntax', text, has(fence, 'fail') ? syntaxInFailHint : undefined);
    case 'compile':
      return error('example-compile', text, compileHint(text, fence, skipped));
    case 'warning':
      return warning('example-warning', text);
    case 'no-failure':
      return error(
        'example-compiles',
        'this fence compiles, but `mdoc:fail` expects an error',
        dropHint('fail'),
      );
    case 'no-warning':
      return error('example-no-warning', text.replace(/^Expected/, '`mdoc:warn` expected'), dropHint('warn'));
    case 'no-crash':
      return error(
        'example-no-crash',
        'this fence runs to its end, but `mdoc:crash` expects it to throw',
        dropHint('crash'),
      );
    case 'exception':
      return error(
        'example-throws',
        `the example throws ${text}`,
        'If it is meant to, mark its fence `mdoc:crash`.',
      );
    case 'time-limit':
      return error(
        'example-time-limit',
        `this page's examples did not finish in ${timeLimit} s`,
        'Mark an example that never ends `mdoc:compile-only`, or raise the option `verify.timeLimit`.',
      );
    case 'exit':
      return error(
        'example-exits',
        'an example on this page ended the JVM',
        'Mark a fence that calls `exit` `mdoc:compile-only`.',
      );
    case 'aborted':
      return error('example-aborted', `mdoc could not finish this page: ${text}`);
  }
}

const syntaxInFailHint =
  'mdoc must be able to parse even a `mdoc:fail` fence. To show a syntax error, leave it unmarked.';

function dropHint(modifier: string): string {
  return `Change the example, or remove \`:${modifier}\`. If the versions differ here, give each its own tab.`;
}

function has(fence: Fence, modifier: string): boolean {
  return fence.marker?.split(':').includes(modifier) ?? false;
}

function modifierHint(fence: Fence): string | undefined {
  const unknown = fence.marker?.split(':').find((word, index) => index > 0 && !modifiers.includes(word));
  if (unknown === undefined) return undefined;
  const meant = nearest(unknown, modifiers);
  return meant ? `Did you mean \`${meant}\`?` : `The modifiers are ${modifiers.join(', ')}.`;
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

/** The compilers qualify the page's names with those of the classes that mdoc puts around them. */
function withoutWrappers(text: string): string {
  return text
    .replace(/ in (?:class|object) MdocApp\d*(?: at line \d+)?/g, '')
    .replace(/(?:repl\.)?(?:MdocSession[.$])?MdocApp\d*(?:\.this\.|[.$#])/g, '')
    .replace(/\n\s*\n/g, '\n')
    .trim();
}

function explainClaim({ expected, printed, outOfOrder }: WrongClaim): Finding {
  const all = printed.join(' ');
  const shown = all.length > 200 ? `${all.slice(0, 200)}…` : all;
  return error(
    'example-prints',
    `the comment says that this prints \`${expected}\`, but it prints ${shown ? `\`${shown}\`` : 'nothing'}`,
    outOfOrder ? 'Each comment claims output that comes after that of the comment before it.' : undefined,
  );
}

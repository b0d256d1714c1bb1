import { grammars } from '../shiki/languages.ts';

/** `$ `, also after a user, host or folder; and the prompts of PowerShell and cmd. A bare `# ` is as likely a comment. */
const shell =
  /^\s*(?:\([\w.-]+\) )?(?:(?:\[[^\]]*\]|[\w.-]+@[\w.-]+(?:[: ][^\s$#%]*)? ?)[$#%] |(?:~[\w./-]* ?)?[$❯] |PS(?: [^>]*)?> |[A-Z]:\\[^>]*> ?)/;
const interpreter =
  /^\s*(?:>>>|(?:scala|sbt(?::[\w.-]+)?|jshell|ghci|iex(?:\(\d+\))?|irb(?:\(\w+\)[:\d]*)?|julia|mysql|sqlite)>) /;
/** Output often starts with these too, so they count only where a block starts with them. */
const ambiguous = [/^> /, /^% /];
/** What a shell or an interpreter shows when a command goes on in the next line. */
const continuation = { shell: /^>>?(?: |$)/, interpreter: /^\s*(?:\.\.\.>?|\||->)(?: |$)/ };

const shells = new Set(['shellscript', 'shellsession', 'fish', 'powershell', 'bat', 'nushell']);

/**
 * For a block that shows a session: the length of each line's prompt, or undefined for a line of output.
 * For any other block, undefined.
 */
export function findPrompts(lines: string[], language: string): (number | undefined)[] | undefined {
  const prompts = promptsFor(lines, grammars.get(language));
  if (!prompts) return undefined;
  let command = '';
  let kind: keyof typeof continuation | undefined;
  return lines.map((line) => {
    const goesOn = kind === 'shell' && !shell.test(line) && isUnfinished(command);
    const secondPrompt = kind && continuation[kind].exec(line)?.[0];
    if (goesOn || (kind === 'interpreter' && secondPrompt)) {
      const length = secondPrompt?.length ?? 0;
      command += `\n${line.slice(length)}`;
      return length;
    }
    const length = prompts.map((prompt) => prompt.exec(line)).find(Boolean)?.[0].length;
    kind = length === undefined ? undefined : interpreter.test(line) ? 'interpreter' : 'shell';
    command = line.slice(length);
    return length;
  });
}

/** A script may hold a prompt in a string, so it is a session only if it starts with one. */
function promptsFor(lines: string[], grammar: string | undefined): RegExp[] | undefined {
  const first = lines.find((line) => line.trim() && !line.startsWith('#')) ?? '';
  const isShell = grammar !== undefined && shells.has(grammar);
  const prompts = isShell || grammar === undefined ? [shell, interpreter] : [interpreter];
  const candidates = grammar === 'shellsession' ? lines : [first];
  if (candidates.some((line) => prompts.some((prompt) => prompt.test(line)))) return prompts;
  const own = isShell ? ambiguous.find((prompt) => prompt.test(first)) : undefined;
  return own && [own, interpreter];
}

/** Whether a shell would wait for more: after `\` or an operator, in quotes, a loop or a here-document. */
function isUnfinished(command: string): boolean {
  const delimiter = /(?<!<)<<-?\s*["']?([a-z_]\w*)/i.exec(command)?.[1];
  if (delimiter) return !command.split('\n').some((line) => line.trim() === delimiter);
  const bare = command.replace(/\\.|"(?:\\[^]|[^"\\])*"|'[^']*'|(?<!\S)#.*/g, '_');
  const count = (pattern: RegExp): number => bare.match(pattern)?.length ?? 0;
  const opened = count(/(?:^|[;&|])\s*(?:for|while|until|if|case)\s|[({]/gm);
  const closed = count(/(?:^|;)\s*(?:done|fi|esac)\b|[)}]/gm);
  return opened > closed || /["']|(?:(?<!\w)\\|\||&&| [`^])\s*$/.test(bare);
}

import { commands } from './command-list.ts';

function table(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

const everywhere: [string, string][] = [
  ['-h, --help', 'Show this help'],
  ['-v, --version', 'Show the version'],
];

/** The help for one command, or for all. */
export function helpFor(name: string | undefined): string {
  const command = name === undefined ? undefined : commands[name];
  if (!command) {
    const rows = Object.entries(commands).map(([each, { argument = '', help }]): [string, string] => [
      `${each} ${argument}`,
      help,
    ]);
    return [
      'Usage: tabtour <command> [flags]',
      `Commands:\n${table(rows)}`,
      `Flags:\n${table(everywhere)}`,
      "`tabtour <command> --help` lists a command's own flags.",
    ].join('\n\n');
  }
  const flags = Object.entries(command.flags).map(([flag, { value = '', help }]): [string, string] => [
    `--${flag} ${value}`,
    help,
  ]);
  return [
    ['Usage: tabtour', name, command.argument, '[flags]'].filter(Boolean).join(' '),
    `${command.help}.${command.argument === '[dir]' ? "\n`dir` is a folder of Markdown, or the root of another generator's project.\nWithout it: src/content/tour, or else this folder if it is such a root." : ''}`,
    `Flags:\n${table([...flags, ...everywhere])}`,
  ].join('\n\n');
}

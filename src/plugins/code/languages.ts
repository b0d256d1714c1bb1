import { bundledLanguagesInfo } from 'shiki/langs';

const plain = ['', 'text', 'txt', 'plain', 'plaintext', 'none', 'nohighlight', 'output'];
/** Names that Rouge, Jekyll's highlighter, knows and Shiki does not. */
const rougeNames = {
  sbt: 'scala',
  terminal: 'shellsession',
  shell_session: 'shellsession',
  ksh: 'shellscript',
  conf: 'ini',
  config: 'ini',
  patch: 'diff',
  golang: 'go',
  gradle: 'groovy',
  batchfile: 'bat',
};

/** The bundled grammar for each name that a fence may have. */
export const grammars = new Map([
  ...Object.entries(rougeNames),
  ...bundledLanguagesInfo.flatMap(({ id, aliases = [] }) =>
    [id, ...aliases].map((name) => [name, id] as const),
  ),
]);

export const builtInLanguages: ReadonlySet<string> = new Set([...plain, ...grammars.keys()]);

/** The keys whose label is not simply their name with capitals, each with the names that it goes by. */
const namesByLabel = {
  Ctrl: 'control',
  Cmd: 'command',
  Option: 'opt',
  Win: 'windows',
  AltGr: 'alt-graph altgr',
  Fn: 'function',
  Esc: 'escape',
  Enter: 'return',
  Del: 'delete',
  Ins: 'insert',
  Backspace: 'back bksp',
  Space: 'spc',
  Menu: 'context-menu apps',
  Up: 'arrow-up',
  Down: 'arrow-down',
  Left: 'arrow-left',
  Right: 'arrow-right',
  'Page Up': 'pg-up prior',
  'Page Down': 'pg-dn page-dn next',
  'Print Screen': 'prtsc',
  '\\': 'backslash',
  '|': 'bar pipe',
  '{': 'brace-left open-brace',
  '}': 'brace-right close-brace',
  '[': 'bracket-left open-bracket',
  ']': 'bracket-right close-bracket',
  ':': 'colon',
  ';': 'semicolon',
  ',': 'comma',
  '.': 'period',
  '"': 'double-quote dblquote',
  "'": 'single-quote',
  '`': 'grave grave-accent',
  '=': 'equal',
  '!': 'exclam exclamation',
  '?': 'question question-mark',
  '<': 'less less-than lt',
  '>': 'greater greater-than gt',
  '+': 'plus',
  '-': 'minus hyphen',
  '/': 'slash',
  '~': 'tilde',
  _: 'underscore',
};

const labels = new Map(
  Object.entries(namesByLabel).flatMap(([label, names]) =>
    names.split(' ').map((name) => [name, label] as const),
  ),
);

/** What is printed on the key that PyMdown knows by this name. */
export function labelOfKey(name: string, own: Record<string, string>): string {
  const label = Object.hasOwn(own, name) ? own[name] : labels.get(name);
  return (
    label ??
    name
      .replace(/^num(?=\d)/, 'num ')
      .replaceAll('-', ' ')
      .replace(/\b[a-z]/g, (letter) => letter.toUpperCase())
  );
}

/** One of the things that follow a fence's language: `wrap`, `title="a.js"`, `{1,3}`, `"word"`, `/word/`, `[label]`. */
export interface FenceOption {
  /** What stands before the `=`, or '' if there is none. */
  key: string;
  /** How the value is set off. */
  kind: 'bare' | 'quoted' | 'pattern' | 'braces' | 'brackets';
  /** Without what sets it off. */
  value: string;
  /** The whole option, for messages. */
  written: string;
}

const quoted = String.raw`"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'`;
const option = new RegExp(
  String.raw`(?:(?<key>[a-z][\w-]*)=)?(?:` +
    [
      `(?<quoted>${quoted})`,
      String.raw`(?<pattern>/(?:\\.|[^/\\])+/)(?=\s|$)`,
      String.raw`(?<braces>\{(?:${quoted}|[^{}"'])*\})`,
      // A label may be a file's name with brackets of its own, as in [pages/[id].vue].
      String.raw`(?<brackets>\[(?:\[(?:\[[^[\]]*\]|[^[\]])*\]|[^[\]])*\])`,
      String.raw`(?<bare>(?<==)[^\s,&{]+|[^\s,:?&{[]+)`,
    ].join('|') +
    ')',
  'gi',
);
const kinds = ['quoted', 'pattern', 'braces', 'brackets', 'bare'] as const;

/** The start of a list of lines, which may have a label: `{2,4-6}`, `{"A":2}`. */
const lineList = /^\s*(?:(?:"[^"]*"|'[^']*')\s*:|[\d-])/;

/** Splits what follows a fence's language. The options in an attribute list, `{ .py title="a.py" }`, count as any other. */
export function splitOptions(text: string): FenceOption[] {
  return [...text.matchAll(option)].flatMap(({ 0: written, groups = {} }) => {
    const { key = '' } = groups;
    const kind = kinds.find((each) => groups[each] !== undefined) ?? 'bare';
    const whole = groups[kind] ?? '';
    const inner = kind === 'bare' ? whole : whole.slice(1, -1);
    if (kind === 'braces' && !key && !lineList.test(inner)) return splitOptions(inner);
    const value = kind === 'quoted' ? inner.replaceAll(`\\${whole[0]}`, whole[0] ?? '') : inner;
    return { key, kind, value, written };
  });
}

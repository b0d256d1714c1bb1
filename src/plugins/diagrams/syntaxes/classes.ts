import { disguise, libraryLabel, plainText } from '../labels.ts';
import type { Rewritten } from '../library.ts';
import { unclosed, unsupported, type DiagramSource, type Statement } from '../statements.ts';

interface Class {
  label: string;
  /** Its members, and an annotation such as `<<interface>>`. */
  body: string[];
}

const name = String.raw`([\p{L}\w]+(?:[.-][\p{L}\w]+)*)(~\S+~)?`;
const arrows = String.raw`<\|--|<\|\.\.|--\|>|\.\.\|>|\*--|--\*|o--|--o(?=\s)|<--|-->|<\.\.|\.\.>|--|\.\.`;
const relation = new RegExp(
  String.raw`^${name}\s*("[^"]*")?\s*(${arrows})\s*("[^"]*")?\s*${name}\s*(?::\s*(.+))?$`,
  'u',
);
const declaration = new RegExp(String.raw`^class\s+${name}(?:\["([^"]*)"\])?\s*(?:(\{)|\{([^{}]*)\})?$`, 'u');
const member = new RegExp(String.raw`^${name}\s*:(?!::)\s*(.+)$`, 'u');
const annotation = new RegExp(String.raw`^(<<\w+>>)\s*${name}$`, 'u');

export function rewriteClasses({ statements }: DiagramSource): Rewritten {
  const classes = new Map<string, Class>();
  const classOf = (id: string, generic?: string): Class => {
    const found = classes.get(id) ?? { label: id, body: [] };
    if (generic) found.label = withGenerics(id + generic);
    classes.set(id, found);
    return found;
  };
  const relations: { from: Class; to: Class; arrow: string; ends: string[]; label: string }[] = [];
  let open: { statement: Statement; body: string[] } | undefined;

  for (const statement of statements) {
    const text = statement.text.replace(/;$/, '');
    let found: RegExpExecArray | null;
    if (open) {
      if (text === '}') open = undefined;
      else open.body.push(text);
    } else if ((found = declaration.exec(text))) {
      const [, id = '', generic, label, brace, inline] = found;
      const declared = classOf(id, generic);
      declared.label = label ?? declared.label;
      if (inline?.trim()) declared.body.push(inline.trim());
      if (brace) open = { statement, body: declared.body };
    } else if ((found = relation.exec(text))) {
      const [, from = '', fromGeneric, fromEnd = '', arrow = '', toEnd = '', to = '', toGeneric, label = ''] =
        found;
      relations.push({
        from: classOf(from, fromGeneric),
        to: classOf(to, toGeneric),
        arrow,
        ends: [fromEnd, toEnd],
        label,
      });
    } else if ((found = member.exec(text))) {
      classOf(found[1] ?? '', found[2]).body.push(found[3] ?? '');
    } else if ((found = annotation.exec(text))) {
      classOf(found[2] ?? '', found[3]).body.push(found[1] ?? '');
    } else if (!/^direction\s+\w\w$/.test(text)) {
      throw unsupported(statement);
    }
  }
  if (open) throw unclosed(open.statement);

  // The library shows a class's id, and has no other label for it.
  const idOf = ({ label }: Class): string => asOneWord(label);
  const all = [...classes.values()];
  return {
    lines: [
      'classDiagram',
      ...all.flatMap((each) => [`class ${idOf(each)} {`, ...each.body.map(rewriteMember), '}']),
      ...relations.map(({ from, to, arrow, ends, label }) => {
        const [fromEnd, toEnd] = ends.map((end) => end && `"${libraryLabel(end)}"`);
        return `${idOf(from)} ${fromEnd} ${arrow === '..' ? '..>' : arrow} ${toEnd} ${idOf(to)}${label && ` : ${libraryLabel(label)}`}`;
      }),
    ],
    labels: [
      ...all.flatMap(({ label, body }) => [label, ...body.flatMap((line) => line.match(/\w+/g) ?? [])]),
      ...relations.flatMap(({ ends, label }) => [...ends, label].map(plainText)),
    ],
    edges: relations.map(({ from, to, arrow }) => ({
      from: idOf(from),
      to: idOf(to),
      // The library gives every line a head.
      properties: arrow === '--' || arrow === '..' ? { markerEnd: undefined } : {},
    })),
    summary: [
      ...all.map(({ label, body }) => [label, ...body.map(withGenerics)].join(', ')),
      ...relations.map(({ from, to, arrow, label }) =>
        `${from.label} ${arrow} ${to.label} ${plainText(label)}`.trim(),
      ),
    ],
  };
}

/** `List~List~int~~` is `List<List<int>>`. */
function withGenerics(text: string): string {
  return text.replace(/(?<=\w)~(?=\w)/g, '<').replace(/(?<=<.*)~/g, '>');
}

function asOneWord(text: string): string {
  return disguise(text, /[\t :~<>&"(){}]/g);
}

/** The library would turn `size: Int` into `Int: size:`, so an attribute reaches it as one word. */
function rewriteMember(line: string): string {
  if (/^<<\w+>>$/.test(line)) return line;
  const text = withGenerics(line);
  const [, method, result = ''] = /^([^(:]+\(.*\))[\s:]*(.*)$/.exec(text) ?? [];
  if (!method)
    return text.replace(
      /^([-+#~]?)\s*(.*)/,
      (_, visibility: string, rest: string) => visibility + asOneWord(rest),
    );
  const [, type = '', classifier = ''] = /^[$*]?\s*(.*?)([$*]?)$/.exec(result) ?? [];
  const [, start = '', parameters = ''] = /^(.*?)\((.*)\)$/.exec(method) ?? [];
  return `${start}${classifier || (/^[$*]/.exec(result)?.[0] ?? '')}(${disguise(parameters)}) ${disguise(type)}`;
}

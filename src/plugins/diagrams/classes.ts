import { decodeEntities, plainText, unquoted, withGenerics } from './labels.ts';
import { escapeText, filler, libraryLabel, padLoopLabel, type LibraryInput } from './library/input.ts';
import { unclosed, unsupported, type DiagramSource, type Statement } from './statements.ts';

interface Class {
  label: string;
  /** Its type parameters, as in `~T~`. */
  generic?: string;
  /** Its members, and annotations such as `<<interface>>`. */
  body: string[];
}

interface Relation {
  from: Class;
  to: Class;
  arrow: string;
  /** The multiplicity at each end. */
  ends: string[];
  label: string;
}

const name = String.raw`([\p{L}\w]+(?:[.-][\p{L}\w]+)*)(~\S+~)?`;
const arrows = String.raw`<\|--|<\|\.\.|--\|>|\.\.\|>|\*--|--\*|o--|--o(?=\s)|<--|-->|<\.\.|\.\.>|--|\.\.`;
const relation = new RegExp(
  String.raw`^${name}\s*("[^"]*")?\s*(${arrows})\s*("[^"]*")?\s*${name}\s*(?::\s*(.+))?$`,
  'u',
);
const declaration = new RegExp(String.raw`^class\s+${name}(?:\[("[^"]*")\])?\s*(?:(\{)|\{([^{}]*)\})?$`, 'u');
const member = new RegExp(String.raw`^${name}\s*:(?!::)\s*(.+)$`, 'u');
const annotation = new RegExp(String.raw`^(<<\w+>>)\s*${name}$`, 'u');

export function rewriteClasses({ statements }: DiagramSource): LibraryInput {
  const classes = new Map<string, Class>();
  const classOf = (id: string, generic?: string): Class => {
    const found = classes.get(id) ?? { label: id, body: [] };
    found.generic ??= generic;
    classes.set(id, found);
    return found;
  };
  const relations: Relation[] = [];
  let open: { statement: Statement; body: string[] } | undefined;

  for (const statement of statements) {
    const text = statement.text.replace(/(?<![#&]\w+);$/, '');
    let found: RegExpExecArray | null;
    if (open) {
      if (text === '}') open = undefined;
      else open.body.push(text);
    } else if ((found = declaration.exec(text))) {
      const [, id = '', generic, label, brace, inline] = found;
      const declared = classOf(id, generic);
      if (label) declared.label = plainText(unquoted(label));
      if (inline?.trim()) declared.body.push(inline.trim());
      if (brace) open = { statement, body: declared.body };
    } else if ((found = relation.exec(text))) {
      const [, from = '', fromGeneric, fromEnd = '', arrow = '', toEnd = '', to = '', toGeneric, label = ''] =
        found;
      relations.push({
        from: classOf(from, fromGeneric),
        to: classOf(to, toGeneric),
        arrow,
        ends: [fromEnd, toEnd].map(unquoted),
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

  const all = [...classes.values()];
  // The library shows a class's id, and has no other label for it (class/parser.ts). Filler tells equal labels apart.
  const idOf = (one: Class): string => {
    const namesakes = all.filter((other) => titleOf(other) === titleOf(one));
    return asOneWord(titleOf(one)) + filler.repeat(namesakes.indexOf(one));
  };
  return {
    lines: [
      'classDiagram',
      ...all.flatMap((each) => [`class ${idOf(each)} {`, ...rewriteBody(each.body), '}']),
      ...relations.map(
        (each) => `${idOf(each.from)} ${rewriteArrow(each)} ${idOf(each.to)}${rewriteLabel(each)}`,
      ),
    ],
    labels: [
      ...all.flatMap((each) => [
        titleOf(each),
        ...each.body.flatMap((line) => decodeEntities(line).match(/\w+/g) ?? []),
      ]),
      ...relations.flatMap(({ ends, label }) => [...ends, label].map(plainText)),
    ],
    edges: relations.map(({ from, to, arrow }) => ({
      from: idOf(from),
      to: idOf(to),
      // The library gives every line a head.
      properties: arrow === '--' || arrow === '..' ? { markerEnd: undefined } : {},
    })),
    boxes: new Map(all.map((each) => [idOf(each), {}])),
    summary: [
      ...all.map((each) => [titleOf(each), ...each.body.map(withGenerics)].join(', ')),
      ...relations.map(({ from, to, arrow, label }) =>
        `${titleOf(from)} ${arrow} ${titleOf(to)} ${plainText(label)}`.trim(),
      ),
    ],
  };
}

function titleOf({ label, generic }: Class): string {
  return generic ? `${label}<${withGenerics(generic.slice(1, -1))}>` : label;
}

function asOneWord(text: string): string {
  return escapeText(text, /[\t :~<>&"(){}]/g);
}

function rewriteArrow({ from, to, arrow, ends }: Relation): string {
  // class/renderer.ts writes a multiplicity above its line, which at a loop's second end is inside the loop.
  const lowered = from === to ? '\u00A0<br>'.repeat(3) : '';
  const [fromEnd, toEnd] = ends.map(
    (end, index) => end && `"${index === 1 ? lowered : ''}${libraryLabel(end)}"`,
  );
  return `${fromEnd} ${arrow === '..' ? '..>' : arrow} ${toEnd}`;
}

function rewriteLabel({ from, to, label }: Relation): string {
  if (from === to) return ` : ${padLoopLabel(libraryLabel(label), 'left')}`;
  return label && ` : ${libraryLabel(label)}`;
}

/** The library takes one annotation, of one word. Any others become rows. */
function rewriteBody(body: string[]): string[] {
  const annotation = body.findIndex((line) => /^<<\w+>>$/.test(line));
  return body.map((line, index) => (index === annotation ? line : rewriteMember(line)));
}

/** `parseMember` in class/parser.ts would turn `size: Int` into `Int: size:`, so an attribute reaches it as one word. */
function rewriteMember(line: string): string {
  const text = withGenerics(decodeEntities(line));
  const [, visibility = '', rest = ''] = /^([-+#~]?)\s*(.*)$/.exec(text) ?? [];
  const [, method, parameters = '', result = ''] = /^([^(:]+)\((.*)\)(.*)$/.exec(rest) ?? [];
  if (!method) return visibility + asOneWord(rest);
  // `$` for static or `*` for abstract stands before or after the type. The library wants it after the name.
  const [, before, type = '', after] = /^([$*]?)[\s:]*(.*?)([$*]?)$/.exec(result) ?? [];
  return `${visibility}${escapeText(method)}${before || after}(${escapeText(parameters)}) ${escapeText(type)}`;
}

import { markers } from '../../../../plugins/markers.ts';

export type Delimiters = Record<'variable' | 'block' | 'comment', [start: string, end: string]>;

/** A piece of a Jinja template, by its offsets. A block such as `if` has a branch for each of its tags. */
export type Piece = Text | Tag | Block;

interface Text {
  kind: 'text';
  start: number;
  end: number;
}

export interface Tag {
  kind: 'output' | 'tag';
  /** Empty for an output. */
  name: string;
  code: string;
  start: number;
  end: number;
}

export interface Block {
  kind: 'block';
  branches: { tag: Tag; body: Piece[] }[];
  /** Where its end tag ends. */
  end: number;
}

const blockNames = ['if', 'for', 'macro', 'call', 'filter', 'with', 'block'];

export function delimitersOf(settings: Record<string, unknown>): Delimiters {
  const pair = (kind: string, ...usual: [string, string]): [string, string] => {
    const [start, end] = ['start', 'end'].map((side) => settings[`j2_${kind}_${side}_string`]);
    return [
      typeof start === 'string' && start ? start : usual[0],
      typeof end === 'string' && end ? end : usual[1],
    ];
  };
  return {
    variable: pair('variable', '{{', '}}'),
    block: pair('block', '{%', '%}'),
    comment: pair('comment', '{#', '#}'),
  };
}

/** Nests a template's pieces, and gives the tags that open a block and never close it. */
export function parseTemplate(text: string, delimiters: Delimiters): { pieces: Piece[]; unclosed: Tag[] } {
  const pieces: Piece[] = [];
  const open: Block[] = [];
  for (const token of tokensOf(text, delimiters)) {
    const innermost = open.at(-1);
    const body = innermost?.branches.at(-1)?.body ?? pieces;
    if (token.kind !== 'tag') body.push(token);
    else if (innermost && token.name === `end${innermost.branches[0]?.tag.name}`) {
      innermost.end = token.end;
      open.pop();
    } else if (innermost && (token.name === 'else' || token.name === 'elif'))
      innermost.branches.push({ tag: token, body: [] });
    else if (blockNames.includes(token.name) || (token.name === 'set' && !token.code.includes('='))) {
      const block: Block = { kind: 'block', branches: [{ tag: token, body: [] }], end: text.length };
      body.push(block);
      open.push(block);
    } else body.push(token);
  }
  return { pieces, unclosed: open.flatMap(({ branches }) => branches[0]?.tag ?? []) };
}

function* tokensOf(text: string, { variable, block, comment }: Delimiters): Generator<Text | Tag> {
  const escape = (mark: string): string => mark.replace(/[^\w]/g, '\\$&');
  // Every tag but tabtour's own has been marked as text by now.
  const patternOf = ([start, end]: [string, string], name: string): string => {
    const opening = escape(start.replace('{%', `${markers.literalBrace}%`));
    return `${opening}(?<${name}>(?:(?!${opening})[^]){0,4000}?)${escape(end)}`;
  };
  const pattern = new RegExp(
    [patternOf(variable, 'output'), patternOf(block, 'tag'), patternOf(comment, 'comment')].join('|'),
    'g',
  );
  const rawEnd = new RegExp(patternOf(block, 'tag'), 'g');

  let from = 0;
  let isRaw = false;
  for (;;) {
    const finder: RegExp = isRaw ? rawEnd : pattern;
    finder.lastIndex = from;
    let match = finder.exec(text);
    while (isRaw && match && !/^-?\s*endraw\b/.test(match.groups?.tag ?? '')) match = finder.exec(text);
    if (!match) break;

    const { output, tag, comment: remark } = match.groups ?? {};
    const inside = output ?? tag ?? remark ?? '';
    const [start, end] = [match.index, match.index + match[0].length];
    // A dash inside a delimiter takes the white space beside it away.
    const before = text.slice(from, start);
    yield {
      kind: 'text',
      start: from,
      end: from + (inside.startsWith('-') ? before.trimEnd() : before).length,
    };
    from = inside.endsWith('-') ? text.length - text.slice(end).trimStart().length : end;

    const code = inside.replace(/^[-+]|[-+]$/g, '').trim();
    const name = tag === undefined ? '' : (/^\w*/.exec(code)?.[0] ?? '');
    if (isRaw || name === 'raw') isRaw = !isRaw;
    else if (remark === undefined)
      yield {
        kind: tag === undefined ? 'output' : 'tag',
        name,
        code: code.slice(name.length).trim(),
        start,
        end,
      };
  }
  yield { kind: 'text', start: from, end: text.length };
}

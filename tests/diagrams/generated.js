import * as fc from 'fast-check';

const oneOf = (...values) => fc.constantFrom(...values);
const often = (usual, rare) => fc.oneof({ arbitrary: usual, weight: 4 }, { arbitrary: rare, weight: 1 });
const maybe = (arbitrary) => fc.oneof(fc.constant(''), arbitrary);
const several = (arbitrary, minLength, maxLength) =>
  fc.array(arbitrary, { minLength, maxLength, size: 'max' });
const linesOf = (...sizes) => several(...sizes).map((lines) => lines.join('\n'));

/** A template whose values are arbitraries. */
const written = (strings, ...parts) =>
  fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));

const id = oneOf('Clay', 'Wheel', 'Kiln', 'glaze', 'shop_2', 'Pot', 'Urn', 'Ton');
const words = oneOf(
  'fires',
  'two words',
  'a longer label, with a comma',
  'één',
  '窯',
  '50% off',
  'is it dry?',
);
const markedUp = oneOf(
  'one<br>two',
  '<b>bold</b> text',
  'a #35; b',
  'List<T>',
  'f(x) [0] {y}',
  'a | b / c',
  '2 * 3 * 4',
);
const text = often(words, markedUp);
const direction = oneOf('TB', 'LR', 'BT', 'RL');

/** Statements, some of them inside up to three levels of blocks. `wrap` is given a new name, and the block's lines. */
function nested(statement, wrap) {
  const level = (depth) => {
    if (depth === 0) return several(statement, 1, 2);
    const block = fc.record({ body: level(depth - 1), direction: often(fc.constant(''), direction) });
    return several(fc.oneof({ arbitrary: statement, weight: 2 }, { arbitrary: block, weight: 1 }), 2, 4);
  };
  return level(3).map((items) => {
    let count = 0;
    const write = (item) => {
      if (typeof item === 'string') return item;
      const lines = [...(item.direction ? [`direction ${item.direction}`] : []), ...item.body.map(write)];
      return wrap(`Room${++count}`, lines.join('\n'));
    };
    return items.map(write).join('\n');
  });
}

function flowchart() {
  const brackets = oneOf(
    '[ ]',
    '( )',
    '{ }',
    '([ ])',
    '(( ))',
    '[[ ]]',
    '[( )]',
    '{{ }}',
    '> ]',
    '[/ /]',
    '((( )))',
  );
  const label = fc.oneof(words, written`"${markedUp}"`, fc.constant('"`**bold** and _not_`"'));
  const shape = fc.tuple(brackets, label).map(([pair, inside]) => pair.replace(' ', inside));
  const node = written`${id}${maybe(shape)}`;
  const link = fc.oneof(
    oneOf(' --> ', '-->', ' --- ', ' -.-> ', ' ==> ', ' <--> ', ' ---> ', ' -.- ', ' ~~~ '),
    written` ${oneOf('-->', '-.->', '===')}|${label}| `,
    written` -- ${words} --> `,
    written` -. ${words} .-> `,
  );
  const chain = written`${node}${link}${node}${often(fc.constant(''), fc.oneof(written` & ${node}`, written`${link}${id}`))}`;
  const statement = written`${often(chain, node)}${often(fc.constant(''), fc.constant(';'))}`;
  const body = nested(statement, (name, lines) => `subgraph ${name}\n${lines}\nend`);
  const toSubgraphs = maybe(written`\nYard --> ${oneOf('Room1', 'Room2')} --> ${oneOf('Room3', 'Street')}`);
  return written`flowchart ${direction}\n${body}${toSubgraphs}`;
}

/** Some twenty nodes of very different sizes, each linked from one of the few before it, and a few links more. */
function largeFlowchart() {
  const shape = often(written`["${text}"]`, written`{"${words}"}`);
  const nodes = several(
    fc.record({ shape, back: fc.integer({ min: 1, max: 5 }), label: maybe(written`|${words}|`) }),
    15,
    25,
  );
  const tree = nodes.map((all) =>
    all
      .map(
        ({ shape, back, label }, index) =>
          `N${Math.max(0, index + 1 - back)} -->${label} N${index + 1}${shape}`,
      )
      .join('\n'),
  );
  return written`flowchart ${direction}\n${tree}\n${linesOf(written`N${fc.nat(15)} --> N${fc.nat(15)}`, 4, 8)}`;
}

function state() {
  const label = maybe(written` : ${often(text, oneOf('**hot**', '"quoted" words', '"quoted"'))}`);
  // A state of one composite's own. The others are named in several, and belong to the last.
  const own = written`@${oneOf('a', 'b')}`;
  const end = fc.oneof(id, own);
  const statement = fc.oneof(
    { arbitrary: written`${end} --> ${end}${label}`, weight: 4 },
    { arbitrary: written`[*] --> ${own}${label}`, weight: 1 },
    { arbitrary: written`${own} --> [*]${label}`, weight: 1 },
    { arbitrary: fc.oneof(written`${id} : ${text}`, written`state "${words}" as ${id}`), weight: 1 },
  );
  const body = nested(statement, (name, lines) => `state ${name} {\n${lines.replaceAll('@', name)}\n}`);
  const toComposites = maybe(
    written`\n[*] --> ${oneOf('Room1', 'Room2')}\nRoom2 --> ${oneOf('Room3', '[*]')}`,
  );
  return written`stateDiagram-v2\n${maybe(written`direction ${direction}\n`)}${body}${toComposites}`.map(
    (code) => code.replaceAll('@', 'Top'),
  );
}

function classes() {
  const member = oneOf(
    ...['+int size', '-name: String', '#List~Lid~ lids', '+count$', '~Map~K, V~ index'],
    ...[
      '+fire()',
      '+open(lid: Lid) bool',
      '-find(List~int~ ids) List~List~int~~',
      '+make()$ Pot',
      '+dry()*',
      '+cool() : int',
    ],
  );
  const arrow = oneOf(
    '<|--',
    '--|>',
    '*--',
    '--*',
    'o--',
    '--o',
    '-->',
    '<--',
    '--',
    '..',
    '..>',
    '<..',
    '..|>',
    '<|..',
  );
  const multiplicity = often(fc.constant(''), oneOf('"1" ', '"0..*" ', '"many" '));
  const annotation = maybe(oneOf('<<interface>>\n', '<<Value Object>>\n', '<<abstract>>\n<<sealed>>\n'));
  const statement = fc.oneof(
    {
      arbitrary: written`${id} ${multiplicity}${arrow} ${multiplicity}${id}${maybe(written` : ${text}`)}`,
      weight: 4,
    },
    { arbitrary: written`class ${id} {\n${annotation}${linesOf(member, 0, 3)}\n}`, weight: 1 },
    {
      arbitrary: fc.oneof(
        written`class ${id}["${oneOf('Kiln', 'Old kiln', 'a #35; b')}"]`,
        written`${id} : +fire() Pot`,
      ),
      weight: 1,
    },
  );
  return written`classDiagram\n${maybe(fc.constant('class Pot~T~\n'))}${linesOf(statement, 2, 9)}`;
}

function entities() {
  const name = often(id, oneOf('"Line item"', 'KILN-LOAD'));
  const line = written`${oneOf('||', '|o', '}o', '}|')}${oneOf('--', '..')}${oneOf('||', 'o|', 'o{', '|{')}`;
  const attribute = written`${oneOf('int', 'varchar(20)', 'string[]', 'List~int~')} ${oneOf('id', 'fired_at')}${maybe(oneOf(' PK', ' PK, FK'))}${maybe(written` "${text}"`)}`;
  const statement = often(
    written`${name} ${line} ${name} : ${fc.oneof(oneOf('has', '""', '"**owns**"'), written`"${text}"`)}`,
    written`${name} {\n${linesOf(attribute, 0, 3)}\n}`,
  );
  return written`erDiagram\n${linesOf(statement, 2, 8)}`;
}

function sequence() {
  const name = oneOf('Ann', 'Bo', 'kiln-2', 'Old Tom');
  const said = written`${often(fc.constant(' '), oneOf('wrap: ', 'nowrap:'))}${often(text, oneOf('"quoted"', '`code`', ''))}`;
  const arrow = oneOf('->>', '-->>', '->', '-->', '-x', '--x', '-)', '--)', '<<->>', '<<-->>');
  const message = written`${name}${arrow}${name}:${said}`;
  const statement = fc.oneof(
    { arbitrary: message, weight: 5 },
    { arbitrary: written`${message}; ${message}`, weight: 1 },
    {
      arbitrary: written`Note ${oneOf('left of', 'right of', 'over', 'over Ann,')} ${name}: ${text}`,
      weight: 1,
    },
    {
      arbitrary: written`${oneOf('participant', 'actor')} ${oneOf('Ann', 'Bo')}${maybe(written` as ${words}`)}`,
      weight: 1,
    },
    { arbitrary: written`autonumber${oneOf('', ' 10', ' 10 5', ' 1.1 0.1', ' off')}`, weight: 1 },
    {
      arbitrary: oneOf('Ann->>+Bo: ask\nBo-->>-Ann: tell', 'activate Bo\nAnn->>Bo: ask\ndeactivate Bo'),
      weight: 1,
    },
  );
  const blocks = (body) =>
    fc.oneof(
      written`${oneOf('loop', 'opt', 'break')} ${words}\n${body}\nend`,
      written`alt ${words}\n${body}\nelse ${maybe(words)}\n${body}\nend`,
      written`par ${words}\n${body}\nand ${words}\n${body}\nend`,
      written`rect rgb(200, 220, 255)\n${body}\nend`,
    );
  const inner = often(statement, blocks(linesOf(statement, 1, 2)));
  return written`sequenceDiagram\n${linesOf(often(statement, blocks(linesOf(inner, 1, 3))), 2, 8)}\n${message}`;
}

/** Code that Mermaid accepts, for each kind of diagram that is drawn. */
export const generated = {
  flowchart: flowchart(),
  'large flowchart': largeFlowchart(),
  state: state(),
  class: classes(),
  ER: entities(),
  sequence: sequence(),
};

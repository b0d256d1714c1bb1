import { describe, expect, test } from 'vitest';
import { checkClaims } from '../../src/verify/prints/claims.ts';
import { lineComments } from '../../src/verify/prints/comments.ts';

/** Each entry is a statement's code and its output; one without output is not a statement. */
function refuted(...entries) {
  const lines = [];
  const statements = [];
  for (const [code, output] of entries) {
    const firstLine = lines.length + 1;
    const lastLine = lines.push(...code.split('\n'));
    if (output !== undefined)
      statements.push({ firstLine, lastLine, isDefinition: /^def /.test(code), output });
  }
  return checkClaims({ fence: { node: { lang: 'scala' } }, opening: 0, lines }, statements).wrong.map(
    ({ expected }) => expected,
  );
}

describe('a prints comment', () => {
  test.each([
    ['prints 1', '1\n'],
    ['prints: 1', '1'],
    ['prints "a b"', 'a b\n'],
    ['prints "a b"', '"a b"\n'],
    ['prints 1 2', '1\r\n2\r\n'],
    ['prints 1, 2', '1\n2\n'],
    ['prints a b', '  a   b\n'],
    ['prints 2', '1\n2\n3\n'],
    ['prints nothing', ''],
  ])('`%s` holds for the output %j', (comment, output) => {
    expect(refuted([`f() // ${comment}`, output])).toEqual([]);
  });

  test.each([
    ['1', '12\n'],
    ['a', 'a b\n'],
    ['A', 'a\n'],
    ['1 3', '1\n2\n3\n'],
    ['1', ''],
    ['nothing', '1\n'],
  ])('`prints %s` is wrong for the output %j', (claim, output) => {
    expect(refuted([`f() // prints ${claim}`, output])).toEqual([claim]);
  });

  test("cannot borrow another statement's output", () => {
    expect(refuted(['f() // prints 2', '1\n'], ['g() // prints 2', ''], ['h()', '2\n'])).toEqual(['2', '2']);
  });

  test('must come in the order of the output, and claim each line once', () => {
    expect(refuted(['{\n f() // prints 2\n g() // prints 1\n}', '1\n2\n'])).toEqual(['1']);
    expect(refuted(['{\n f() // prints 1\n g() // prints 1\n}', '1\n'])).toEqual(['1']);
  });

  test("in a method's body, or on a line of its own, is held against the whole fence", () => {
    expect(
      refuted(['def f() = println(1) // prints 1', ''], ['f()', '1\n2\n'], ['// prints 2'], ['// prints 3']),
    ).toEqual(['3']);
  });

  test('with nothing after it claims the comment lines below', () => {
    expect(refuted(['f()', '1\n2\n'], ['// prints:\n// 1\n// 2'])).toEqual([]);
    expect(refuted(['f()', '1\n2\n'], ['// prints:\n// 1\n// 3'])).toEqual(['1 3']);
  });

  test('claims nothing in a fence that did not run, or in code that is commented out', () => {
    expect(refuted(['f() // prints 1'])).toEqual([]);
    expect(refuted(['f()', ''], ['// g() // prints 1'], ['// printscreen'])).toEqual([]);
  });
});

test.each([
  '"a // no"',
  String.raw`"a \" // no"`,
  String.raw`"a \\"`,
  '"""a " \n // no """"',
  String.raw`raw"""a \"""`,
  's"${f("// no")} // no"',
  's"${xs.map { x => "}" }} // no"',
  's"$$"',
  '"${"',
  `'"'`,
  String.raw`'\"'`,
  "'{ 'x }",
  '`a " b`',
  '/* /* // no */ " // no */',
])('the only comment after %s is the one that follows it', (code) => {
  expect(lineComments(`${code} // yes`, 'scala').map(({ text }) => text)).toEqual([' yes']);
});

test.each([
  ['python', "print(7 // 2, \"# no\", '''\n# no''') # yes"],
  ['js', "f('// no', `\n// no`) /* // no */ // yes"],
  ['lua', 'print("-- no") -- yes'],
])("a comment in %s is found by that language's own mark", (language, code) => {
  expect(lineComments(code, language).map(({ text }) => text)).toEqual([' yes']);
});

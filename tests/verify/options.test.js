import { expect, test } from 'vitest';
import { targetsOf } from '../../src/examples/targets.ts';
import { exampleOptions, verifySchema } from '../../src/options/verify-schema.ts';
import { pomOf } from '../../src/verify/classpath/maven.ts';

test.each([
  { scala2: { version: '2.12.20' } },
  { scala3: { version: '3' } },
  { scala3: { libraries: ['cats-core'] } },
  { scala3: { libraries: ['a:b:</version>'] } },
  { scala3: { classpath: [] } },
  { timeLimit: 0 },
  { scala4: {} },
  { targets: [{}] },
  { targets: [{ scala: '2.12.20' }] },
  { targets: [{ scala: '3.3' }] },
  { targets: [{ scala: '3.3.7', compilerPlugins: ['kind-projector'] }] },
  { commands: { A: 'python3 -u' } },
  { commands: { A: { run: 'python3 -u' } } },
  { commands: { A: { run: [] } } },
  { commands: { A: { run: ['node'], extension: '../js' } } },
])('the options %j are refused', (options) => {
  expect(verifySchema.safeParse(options).success).toBe(false);
});

test("Maven is asked for the chosen compiler first, and for each Scala library in that compiler's build", () => {
  const libraries = ['a::b:1', 'c:d:2', 'e::f::3'];
  const [target] = targetsOf(
    verifySchema.parse({
      scala2: { version: '2.13.16', mdoc: '2.5.2', libraries, compilerPlugins: ['g:::h:4'] },
    }),
  );
  const asked = [...pomOf(target).matchAll(/<dependency>(.*)<\/dependency>/g)];
  expect(asked.map(([, xml]) => xml.replace(/(<type>jar|<[^>]+>)+/g, ' ').trim())).toEqual([
    'org.scala-lang scala-library 2.13.16',
    'org.scala-lang scala-reflect 2.13.16',
    'org.scala-lang scala-compiler 2.13.16',
    'a b_2.13 1',
    'c d 2',
    'e f_2.13 3',
    'g h_2.13.16 4',
    'org.scalameta mdoc_2.13 2.5.2',
  ]);
});

test.each(['https://example.org/', '/play?code={code}', 'javascript:{code}', 'https://{code}.example.org/'])(
  'the playground %s is refused',
  (address) => expect(exampleOptions.playground.safeParse(address).success).toBe(false),
);

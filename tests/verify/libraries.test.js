import { describe, expect, test } from 'vitest';
import { targetsOf } from '../../src/examples/targets.ts';
import { verifySchema } from '../../src/options/verify-schema.ts';
import { compareReleases, findEvictions } from '../../src/verify/classpath/eviction.ts';
import { pomOf } from '../../src/verify/classpath/maven.ts';
import { findOnPath } from '../../src/verify/process/run-program.ts';

test('versions are ordered by their numbers, with previews before their release', () => {
  const ascending = [
    '0.9',
    '1.0-M2',
    '1.0-M10',
    '1.0-RC1',
    '1.0-SNAPSHOT',
    '1.0.0',
    '1.0.1.Final',
    '1.9',
    '1.10.0',
  ];
  expect(ascending.toReversed().sort(compareReleases)).toEqual(ascending);
  expect(compareReleases('1.0', '1.0.0.Final')).toBe(0);
  expect(compareReleases('1.0.0-RC1', '1.0')).toBeLessThan(0);
});

test("the highest version that anything asks for replaces Maven's nearest", () => {
  const tree = String.raw`tabtour:examples:jar:0
+- a:near:jar:2.6.1:compile
|  +- a:pinned:jar:1.2:compile (version managed from 1.10)
|  \- a:native:jar:linux:1.0:runtime
\- a:other:jar:3.0:compile
   +- (a:near:jar:2.11.0:compile - omitted for conflict with 2.6.1)
   +- (a:near:jar:2.9.0:compile - omitted for conflict with 2.6.1)
   +- (a:native:jar:linux:1.1:runtime - omitted for conflict with 1.0)
   +- (a:pinned:jar:1.2:compile - version managed from 1.1; omitted for duplicate)
   \- (a:other:jar:2.0:compile - omitted for conflict with 3.0)`;
  expect(Object.fromEntries(findEvictions(tree.replaceAll('\n', '\r\n')))).toEqual({
    'a:near:jar': '2.11.0',
    'a:pinned:jar': '1.10',
    'a:native:jar:linux': '1.1',
  });
});

test('a library that the options name is raised too', () => {
  const [, target] = targetsOf(verifySchema.parse({ scala3: { libraries: ['a::near:1.0'] } }));
  const pom = pomOf(target, new Map([['a:near_3:jar', '2.0']]));
  expect(pom.match(/(?<=near_3<\/artifactId><version>)[^<]+/g)).toEqual(['2.0', '2.0']);
});

describe('on Windows', () => {
  const having = (...files) => ({
    platform: 'win32',
    env: { PATH: String.raw`C:\Windows;;"D:\My tools\bin"`, PATHEXT: '.EXE;.CMD' },
    isFile: (file) => files.includes(file),
  });

  test('Maven is found as a batch file', () => {
    const file = String.raw`D:\My tools\bin\mvn.CMD`;
    expect(findOnPath('mvn', having(file))).toBe(file);
  });

  test("Maven is known to be missing, and is not mistaken for another system's script", () => {
    expect(findOnPath('mvn', having(String.raw`D:\My tools\bin\mvn`))).toBeUndefined();
  });
});

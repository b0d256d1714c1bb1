import { expect, test } from 'vitest';
import { familiesSchema } from '../../src/options/family-schema.ts';
import { namesVersions } from '../../src/options/names-versions.ts';

const judge = (labels, more) =>
  namesVersions(familiesSchema.parse([{ class: 'tabs-x', labels, ...more }])[0]);

test.each([
  'v1|v2|v3',
  'Vue 2|Vue 3',
  'Python2|Python3',
  '2.13|3.x',
  'Java 8|Java 11+|Java 17 and later',
  'Old API|New API',
  'Before|After',
  'Legacy|v2 (beta)',
  'Версия 1|Версия 2',
])('%s are versions', (labels) => expect(judge(labels.split('|'))).toBe(true));

test.each([
  'npm|Yarn',
  'Scala CLI|sbt|Mill',
  'Java 17|Kotlin 2',
  'S3|EC2',
  'x86|arm64',
  'C|C++|C#',
  'Next|Nuxt',
])('%s are alternatives', (labels) => expect(judge(labels.split('|'))).toBe(false));

test('a family’s name can tell, and its own word wins', () => {
  expect(judge(['Jammy', 'Noble'], { param: 'ubuntu-release' })).toBe(true);
  expect(judge(['Options API', 'Composition API'], { versions: true })).toBe(true);
  expect(judge(['32 bit', '64 bit'], { versions: false })).toBe(false);
});

import { expect, test } from 'vitest';
import { renderComponentGroup } from '../../src/components/tabs/component-group.ts';
import { wordsFrom } from '../../src/plugins/words.ts';
import { english } from '../../src/text/en.ts';

test('a group that runs as a component takes a sync key', () => {
  const tabs = ['Small', 'Large']
    .map((label) => `<tabtour-tab data-label="${label}">a</tabtour-tab>`)
    .join('');
  const settings = { families: [], words: wordsFrom(english) };
  expect(renderComponentGroup({ id: 'g', classes: '', sync: 'jar', tabs }, {}, settings)).toContain(
    'data-family="jar"',
  );
});

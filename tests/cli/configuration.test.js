import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderOf } from '../support/folder.js';
import { warmTabtour } from '../support/warm-command.js';

const config = (options) => `export default ${JSON.stringify(options)};`;
/** A page whose broken link tells what the variable was. */
const showing = (name) => `# A\n\n[a](/{{ site.${name} }})`;

async function check(files, args, folder = '.') {
  const { status, stdout, stderr } = await warmTabtour(['check', ...args], {
    cwd: join(folderOf(files), folder),
  });
  return {
    status,
    stderr: stderr.replace(/^Rendering.*\n/gm, ''),
    shown: /the link '\/(.*?)'/.exec(stdout)?.[1],
    pages: /Checked (\d+)/.exec(stdout)?.[1],
  };
}

describe('a site’s configuration', () => {
  const site = {
    'site/tabtour.config.mjs': config({ content: 'pages', variables: { who: 'site' } }),
    'site/pages/a.md': showing('who'),
    'site/notes/b.md': '# Not a page',
  };

  test.each([
    [[], 'site'],
    [['.'], 'site'],
    [['site'], '.'],
    [['site/pages'], '.'],
    [['.'], 'site/pages'],
    [[], 'site/pages'],
    [['../pages'], 'site/notes'],
  ])('counts, with its content, for %j in %s', async (args, folder) => {
    expect(await check(site, args, folder)).toEqual({ status: 0, stderr: '', shown: 'site', pages: '1' });
  });

  test('wins over the working folder’s, which serves any other folder', async () => {
    const files = {
      ...site,
      'tabtour.config.mjs': config({ variables: { who: 'outer' } }),
      'other/a.md': showing('who'),
    };
    expect((await check(files, ['site/pages'])).shown).toBe('site');
    expect((await check(files, ['other'])).shown).toBe('outer');
  });

  test('is said to be unused for a folder that it does not name, even if it is broken', async () => {
    const stderr =
      'note: site/tabtour.config.mjs is not used, since it has no `content` that names site/notes.\n';
    expect(await check(site, ['site/notes'])).toMatchObject({ status: 0, stderr });
    const broken = { ...site, 'site/tabtour.config.mjs': "export default { content: 'pages'" };
    expect(await check(broken, ['site/notes'])).toMatchObject({ status: 0, stderr });
    expect((await check(broken, ['site/pages'])).status).toBe(2);
  });

  test('is blamed for a content folder that is not there', async () => {
    const { stderr } = await check({ 'site/tabtour.config.mjs': config({ content: 'gone' }) }, ['site']);
    expect(stderr).toContain("site/tabtour.config.mjs: option 'content': there is no folder");
  });

  test.skipIf(process.platform === 'win32')(
    'is not looked for in a folder that all users share',
    async () => {
      const cwd = folderOf({ ...site, 'site/tabtour.config.mjs': "throw new Error('pages');" });
      chmodSync(join(cwd, 'site'), 0o1777);
      expect(await warmTabtour(['check', 'site/pages'], { cwd })).toMatchObject({
        status: 0,
        stderr: expect.not.stringContaining('config'),
      });
    },
  );
});

test.each([
  [
    'tabtour.config.mjs:3:3',
    { 'tabtour.config.mjs': "export default {\n  title: 'A'\n  search: false,\n};" },
  ],
  ['tabtour.config.ts:2:', { 'tabtour.config.ts': 'const a: number = 1;\nexport default { a: , };' }],
  ['tabtour.config.mjs:2:10', { 'tabtour.config.mjs': 'export default {\n  title: nowhere,\n};' }],
  ['parts/b.mjs:2:', { 'tabtour.config.mjs': "import './parts/b.mjs';", 'parts/b.mjs': '\nconst = 1;' }],
  ['b.cjs:2:', { 'tabtour.config.mjs': "import './b.cjs';", 'b.cjs': '\nconst a = ;' }],
  [
    'b.json:3:',
    { 'tabtour.config.mjs': "import './b.json' with { type: 'json' };", 'b.json': '{\n"a": 1\n"b": 2}' },
  ],
])('a configuration that cannot be loaded is reported at %s', async (place, files) => {
  const { status, stderr } = await check({ ...files, 'a.md': '# A' }, ['.']);
  expect([status, stderr]).toEqual([2, expect.stringContaining(`tabtour: ${place}`)]);
});

test.each([
  ['who', ['who=flag'], 'flag'],
  ['who', ['who=first', 'other=1', 'who=a=b'], 'a=b'],
  ['who', ['other=1'], 'option'],
  ['fresh', ['fresh=1.10'], '1.10'],
  ['lib.version', ['lib.version=2'], '2'],
  ['lib.name', ['lib.version=2'], 'jam'],
])('site.%s with --var %j is %s', async (name, settings, expected) => {
  const variables = { who: 'option', lib: { name: 'jam', version: 1 } };
  const files = { 'tabtour.config.mjs': config({ variables }), 'a.md': showing(name) };
  const { shown } = await check(files, ['.', ...settings.flatMap((setting) => ['--var', setting])]);
  expect(shown).toBe(expected);
});

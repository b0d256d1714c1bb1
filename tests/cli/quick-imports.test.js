import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { folderOf } from '../support/folder.js';

const hook = new URL('../../src/cli/quick-imports.ts', import.meta.url);
const manifest = '{ "type": "module", "main": "index.js" }';

test("Node is asked once for each kind of an installed package's imports, reads only its CommonJS, and all lead where they would", () => {
  const cwd = folderOf({
    'node_modules/jam/package.json': manifest,
    'node_modules/jam/index.js': `import a from './a.js'; import b from './b.js'; import c from './old/c.js';
      import d from './deep/d.js'; import e from './own/e.js'; export default [a, b, c, d, e];`,
    'node_modules/jam/deep/d.js': "import fruit from 'fruit'; export default `d ${fruit}`;",
    'node_modules/jam/own/e.js': "import fruit from 'fruit'; export default `e ${fruit}`;",
    'node_modules/jam/own/node_modules/fruit/package.json': manifest,
    'node_modules/jam/own/node_modules/fruit/index.js': "export default 'fig';",
    'node_modules/jam/a.js': "import fruit from 'fruit'; export default `a ${fruit}`;",
    'node_modules/jam/b.js': "import fruit from 'fruit'; export default `b ${fruit}`;",
    'node_modules/jam/old/package.json': '{ "type": "commonjs" }',
    'node_modules/jam/old/c.js': "module.exports = 'c';",
    'node_modules/jam/node_modules/fruit/package.json': manifest,
    'node_modules/jam/node_modules/fruit/index.js': "export default 'quince';",
    'node_modules/fruit/package.json': manifest,
    'node_modules/fruit/index.js': "export default 'plum';",
    'main.mjs': `import { registerHooks } from 'node:module';
      import { rememberResolutions } from '${hook}';
      const [asked, read] = [[], []];
      registerHooks({
        resolve: (name, context, next) => (asked.push(name), next(name, context)),
        load: (url, context, next) => (read.push(url.split('/').at(-1)), next(url, context)),
      });
      rememberResolutions();
      const values = [(await import('jam')).default, (await import('fruit')).default];
      console.log(JSON.stringify({ values, asked: asked.sort(), read: [...new Set(read)] }));`,
  });
  expect(JSON.parse(execFileSync(process.execPath, ['main.mjs'], { cwd }))).toEqual({
    values: [['a quince', 'b quince', 'c', 'd quince', 'e fig'], 'plum'],
    asked: ['./a.js', './deep/d.js', './old/c.js', './own/e.js', 'fruit', 'fruit', 'fruit', 'jam'],
    read: ['c.js'],
  });
});

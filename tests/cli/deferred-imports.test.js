import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { rewrites } from '../../src/cli/deferred-imports.ts';

const root = new URL('../../', import.meta.url);

test.each(Object.entries(rewrites))('%s still has the imports that are put off', (file, own) => {
  const source = readFileSync(new URL(`node_modules/${file}`, root), 'utf8');
  for (const rewrite of own) {
    expect(rewrite(source)).not.toBe(source);
    expect(rewrite(source).split('\n')).toHaveLength(source.split('\n').length);
  }
});

test('what Astro no longer loads as it starts still works when it is first used', () => {
  const script = `
    import { registerHooks } from 'node:module';
    import { withImportsDeferred } from './src/cli/deferred-imports.ts';
    import { rememberResolutions } from './src/cli/quick-imports.ts';
    rememberResolutions(withImportsDeferred);
    const loaded = [];
    registerHooks({ load: (url, context, next) => (loaded.push(url), next(url, context)) });
    const parts = ['/satteri/', '/yaml/', '/@shikijs/core/', '/locales/fr.js', '/image-size/'];
    const loadedParts = () => parts.filter((part) => loaded.some((url) => url.includes(part)));

    await import('astro');
    const atStart = loadedParts();
    const { parseFrontmatter } = await import('@astrojs/internal-helpers/frontmatter');
    const { z } = await import('zod');
    const processor = (await import('@astrojs/markdown-satteri')).satteri();
    console.log(JSON.stringify({
      atStart,
      frontMatter: parseFrontmatter('---\\njam: [plum]\\n---\\n').frontmatter,
      message: z.string().safeParse(1, { error: z.locales.fr().localeError }).error.issues[0].message,
      html: (await (await processor.createRenderer({})).render('~~~js\\nlet jam\\n~~~')).code,
      mdx: typeof (await processor.createMdxRenderer({}, {})).process,
      atEnd: loadedParts(),
    }));`;
  const output = execFileSync(process.execPath, ['--input-type=module'], { cwd: root, input: script });
  expect(JSON.parse(output)).toEqual({
    atStart: [],
    frontMatter: { jam: ['plum'] },
    message: expect.stringContaining('invalide'),
    html: expect.stringMatching(/<span style="color:#\w+">let<\/span>/),
    mdx: 'function',
    atEnd: ['/satteri/', '/yaml/', '/@shikijs/core/', '/locales/fr.js'],
  });
});

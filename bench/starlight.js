import { install } from './install.js';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import remarkGfm from 'remark-gfm';
import remarkMdx from 'remark-mdx';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';
import { pageTrees } from '../src/pipeline/page-trees.ts';
import { readFenceInfo } from '../src/plugins/code/fences/fence-info.ts';
import { rewrite } from '../src/plugins/tree/walk.ts';

const packages = ['astro@7', '@astrojs/starlight@0.43'];

/** Installs Starlight outside the project, once, and fills it with a project's pages. */
export function prepareStarlight(project) {
  const { root, command } = install(packages, 'node_modules/astro/bin/astro.mjs', { type: 'module' });
  const write = (path, text) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };

  rmSync(join(root, 'src'), { recursive: true, force: true });
  const sources = new Map(project.pages.map((page) => [page.file, page]));
  const files = new Map();
  for (const { file, tree } of pageTrees(project).pages) {
    const { address, title, meta } = sources.get(file);
    const { text, extension } = convert(tree);
    const path = `src/content/docs${address.replace(/\/$/, '/index').replace(/\.html$/, '')}.${extension}`;
    write(path, `---\n${JSON.stringify({ title, sidebar: { order: meta.num } })}\n---\n${text}`);
    files.set(file, join(root, path));
  }

  const languages = [['root', project.options.language], ...project.languages];
  const options = {
    title: 'Bench',
    locales: Object.fromEntries(languages.map(([folder, lang]) => [folder, { label: lang, lang }])),
  };
  write(
    'astro.config.mjs',
    `import starlight from '@astrojs/starlight';\nexport default { integrations: [starlight(${JSON.stringify(options)})] };`,
  );
  write(
    'src/content.config.ts',
    `import { docsLoader } from '@astrojs/starlight/loaders';
import { docsSchema } from '@astrojs/starlight/schema';
import { defineCollection } from 'astro:content';
export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
  );

  const clearCaches = () => {
    for (const name of ['dist', '.astro', 'node_modules/.astro', 'node_modules/.vite'])
      rmSync(join(root, name), { recursive: true, force: true });
  };
  return { root, command, files, clearCaches };
}

/** A page becomes MDX with Starlight's synced tabs only if it has tabs, since plain Markdown builds faster. */
function convert(tree) {
  let hasTabs = false;
  const element = (name, attributes, children) => ({
    type: 'mdxJsxFlowElement',
    name,
    attributes: Object.entries(attributes).flatMap(([key, value]) =>
      value ? [{ type: 'mdxJsxAttribute', name: key, value }] : [],
    ),
    children,
  });
  rewrite(tree, (children) =>
    children.flatMap((node) => {
      if (node.type === 'tabGroup') hasTabs = true;
      if (node.type === 'tabGroup') return element('Tabs', { syncKey: node.family?.param }, node.children);
      if (node.type === 'tab') return element('TabItem', { label: node.label }, node.children);
      if (node.type === 'code') return { ...node, lang: readFenceInfo(node).language, meta: null };
      if (node.type === 'image')
        return { type: 'link', url: node.url, children: [{ type: 'text', value: node.alt ?? '' }] };
      // Starlight has no counterpart to these, or would need the author's own files.
      return /^(?:html|attributeList|details|defList|mdx)/.test(node.type) ? (node.children ?? []) : node;
    }),
  );
  const text = unified()
    .use(remarkStringify)
    .use(remarkGfm)
    .use(hasTabs ? [remarkMdx] : [])
    .stringify(tree);
  return hasTabs
    ? { extension: 'mdx', text: `import { Tabs, TabItem } from '@astrojs/starlight/components';\n\n${text}` }
    : { extension: 'md', text };
}

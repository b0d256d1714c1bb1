import type { AstroConfig } from 'astro';
import { dirname, extname, join } from 'node:path';
import { hasErrors } from '../diagnostics/diagnostic.ts';
import { replaceable } from '../options/schema.ts';
import type { Content } from '../pipeline/content.ts';

export type VitePlugin = Extract<NonNullable<AstroConfig['vite']['plugins']>[number], { name: string }>;

export const componentFolder = join(dirname(import.meta.dirname), 'components');
export const mdxListId = '\0virtual:tabtour/mdx';

/** Vite writes every path with forward slashes. */
export function viteId(file: string): string {
  return file.replaceAll('\\', '/');
}

/** Gives the route the site's components, stylesheets and MDX pages, as virtual.d.ts declares them. */
export function virtualModules(current: () => Content): VitePlugin {
  const quoted = (file: string): string => JSON.stringify(viteId(file));
  const modules: Record<string, () => string[]> = {
    components: () =>
      replaceable.map((name) => {
        const file =
          current().site.project.options.components[name] ?? join(componentFolder, `${name}.astro`);
        return `export { default as ${name} } from ${quoted(file)};`;
      }),
    css: () => current().site.project.options.css.map((file) => `import ${quoted(file)};`),
    mdx: () => [
      'export default {',
      ...current()
        .site.project.pages.filter((page) => page.mdx)
        .map(({ path, file }) => `${JSON.stringify(path)}: () => import(${quoted(file)}),`),
      '};',
    ],
  };

  return {
    name: 'tabtour:modules',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^(?:virtual:tabtour\/\w+|tabtour\/components)$/ },
      // A folder of pages need not have tabtour in a node_modules of its own.
      handler: (id) =>
        id.startsWith('virtual:')
          ? `\0${id}`
          : viteId(join(componentFolder, `index${extname(import.meta.url)}`)),
    },
    load: {
      filter: { id: /^\0virtual:tabtour\/|\.mdx$/ },
      async handler(id) {
        if (id.startsWith('\0')) return modules[id.slice(id.indexOf('/') + 1)]?.().join('\n');
        const content = current();
        const page = content.site.project.pages.find(({ file }) => viteId(file) === id);
        if (!page) return undefined;
        // The MDX compiler gets the text after decoding and Liquid, behind empty front matter.
        const { expanded, diagnostics } = await content.page(page);
        return `---\n---\n${hasErrors(diagnostics) ? '' : expanded.text}`;
      },
    },
  };
}

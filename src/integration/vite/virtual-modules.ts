import type { AstroConfig } from 'astro';
import { basename, join } from 'node:path';
import { hasErrors } from '../../diagnostics/diagnostic.ts';
import { replaceable } from '../../options/schema.ts';
import { codeFolder, moduleFile } from '../../package-files.ts';
import type { Releases } from '../../pipeline/releases.ts';
import { mdxPageAt, mdxPagesOf } from './mdx-pages.ts';

export type VitePlugin = Extract<NonNullable<AstroConfig['vite']['plugins']>[number], { name: string }>;

export const componentFolder = join(codeFolder, 'components');
export const mdxListId = '\0virtual:tabtour/mdx';

/** Ends the name of a component that exists only here: a replaced one, inside a Guard. */
const guardedSuffix = '.guarded.astro';

/** Vite writes every path with forward slashes. */
export function viteId(file: string): string {
  return file.replaceAll('\\', '/');
}

/** Gives the route the site's components, stylesheets and MDX pages, as virtual.d.ts declares them. */
export function virtualModules(current: () => Releases): VitePlugin {
  const quoted = (file: string): string => JSON.stringify(viteId(file));
  const modules: Record<string, () => string[] | Promise<string[]>> = {
    components: () =>
      replaceable.map((name) => {
        const isReplaced = current().working.options.components[name] !== undefined;
        const file = join(componentFolder, `${name}${isReplaced ? guardedSuffix : '.astro'}`);
        return `export { default as ${name} } from ${quoted(file)};`;
      }),
    css: () => current().working.options.css.map((file) => `import ${quoted(file)};`),
    async mdx() {
      const files = await pagesToCompile(current());
      const entries = files.map((file) => `${JSON.stringify(file)}: () => import(${quoted(file)}),`);
      return ['export default {', ...entries, '};'];
    },
  };

  const guarded = (name: string): string => {
    const replaced: Record<string, string | undefined> = current().working.options.components;
    const file = replaced[name] ?? '';
    return [
      '---',
      "import Guard from './Guard.astro';",
      // It is imported inside the Guard, since it may throw as it loads.
      'async function load() {',
      `  const { default: Own } = await import(${quoted(file)});`,
      "  if (!Own) throw new Error('it has no default export');",
      // Vite gives any file that is not code as its address, which Astro would take for the name of a tag.
      "  if (typeof Own === 'string') throw new Error('it is not an Astro component');",
      '  return Own;',
      '}',
      '---',
      `<Guard file={${JSON.stringify(file)}}>{load().then((Own) => <Own {...Astro.props}><slot /></Own>)}</Guard>`,
    ].join('\n');
  };

  return {
    name: 'tabtour:modules',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^(?:virtual:tabtour\/\w+|tabtour\/components)$|\.guarded\.astro$|\.git-\w+\.mdx$/ },
      handler(id) {
        // A page from git is on no disk.
        if (id.endsWith('.mdx')) return mdxPageAt(current(), id) && id;
        if (id.endsWith(guardedSuffix)) return viteId(join(componentFolder, basename(id)));
        // A folder of pages need not have tabtour in a node_modules of its own.
        const components = viteId(moduleFile('components/index'));
        return id.startsWith('virtual:') ? `\0${id}` : components;
      },
    },
    load: {
      filter: { id: /^\0virtual:tabtour\/|\.mdx$|\.guarded\.astro$/ },
      async handler(id) {
        if (id.startsWith('\0')) return (await modules[id.slice(id.indexOf('/') + 1)]?.())?.join('\n');
        if (id.endsWith(guardedSuffix)) return guarded(basename(id, guardedSuffix));
        const { content, page } = mdxPageAt(current(), id) ?? {};
        if (!content || !page) return undefined;
        // withTourMdx gives the compiler the page's finished tree. The text is for an mdx() that bypasses it.
        const { expanded, diagnostics } = await content.page(page);
        return `---\n---\n${hasErrors(diagnostics) ? '' : expanded.text}`;
      },
    },
  };
}

/** The MDX pages that have JavaScript to run. The dev server lists them all, and loads each when it is asked for. */
async function pagesToCompile(releases: Releases): Promise<string[]> {
  const files = [...mdxPagesOf(releases)].map(async ([file, { content, page }]) =>
    !content.rendersAll || (await content.page(page)).rendered.tree !== undefined ? [file] : [],
  );
  return (await Promise.all(files)).flat();
}

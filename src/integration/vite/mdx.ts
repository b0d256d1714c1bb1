import type { AstroConfig } from 'astro';
import type { Root } from 'hast';
import type { Plugin } from 'unified';
import { keyOf, type Cache } from '../../pipeline/cache/cache.ts';
import type { Releases } from '../../pipeline/releases.ts';
import { mdxPageAt, type MdxPage } from './mdx-pages.ts';

type Processor = AstroConfig['markdown']['processor'];
type CreateMdxRenderer = NonNullable<Processor['createMdxRenderer']>;
type MdxRenderer = Awaited<ReturnType<CreateMdxRenderer>>;
export type CompiledMdx = Awaited<ReturnType<MdxRenderer['process']>>;

/**
 * The site's own Markdown processor, except for tabtour's MDX pages. Those have been through the preset like any
 * page, and Astro's compiler gets the finished tree, so what was checked is what ships. `createMdxRenderer` is
 * called by @astrojs/mdx 8.1.6, in dist/vite-plugin-mdx.js.
 */
export function withTourMdx(host: Processor, current: () => Releases, cache: Cache<CompiledMdx>): Processor {
  const rehypeFinishedTree: Plugin<[], Root> = () => async (empty, file) => {
    const found = mdxPageAt(current(), file.path);
    const tree = found && (await found.content.page(found.page)).rendered.tree;
    return tree ? (JSON.parse(tree) as Root) : empty;
  };

  const createMdxRenderer: CreateMdxRenderer = (shared, mdx) => {
    let ours: Promise<MdxRenderer> | undefined;
    let theirs: Promise<MdxRenderer> | undefined;
    const createOurs = async (): Promise<MdxRenderer> => {
      const { unified } = await import('@astrojs/markdown-remark');
      const processor = unified({ rehypePlugins: [rehypeFinishedTree] });
      const settings = { ...shared, syntaxHighlight: false as const, smartypants: false, gfm: false };
      return (await processor.createMdxRenderer?.(settings, { ...mdx, optimize: false })) as MdxRenderer;
    };
    // Loading the compiler is slow, and a rebuild is spared it if no such page has changed.
    const compile = async ({ content, page }: MdxPage, file: string): Promise<CompiledMdx> => {
      const { tree } = (await content.page(page)).rendered;
      const key = keyOf(tree, file, page.text, page.data, mdx.sourcemap);
      const known = cache.get(key);
      if (known) return known;
      const compiled = await (await (ours ??= createOurs())).process('', file, page.data);
      cache.set(key, compiled, file);
      return compiled;
    };
    return Promise.resolve({
      async process(text, file, frontmatter) {
        const page = mdxPageAt(current(), file);
        if (page) return compile(page, file);
        const renderer = await (theirs ??= host.createMdxRenderer?.(shared, mdx));
        if (!renderer) throw new Error(`The Markdown processor '${host.name}' cannot render ${file}`);
        return renderer.process(text, file, frontmatter);
      },
    });
  };
  return { ...host, createMdxRenderer };
}

import type { AstroConfig } from 'astro';
import type { Root } from 'hast';
import type { Plugin } from 'unified';
import type { Content } from '../pipeline/content.ts';
import type { SourcePage } from '../source/page.ts';
import { viteId } from './virtual-modules.ts';

type Processor = AstroConfig['markdown']['processor'];
type CreateMdxRenderer = NonNullable<Processor['createMdxRenderer']>;
type MdxRenderer = Awaited<ReturnType<CreateMdxRenderer>>;

/**
 * The site's own Markdown processor, except for tabtour's MDX pages. Those have been through the preset like any
 * page, and Astro's compiler gets the finished tree, so what was checked is what ships.
 */
export function withTourMdx(host: Processor, current: () => Content): Processor {
  const pageAt = (id: string): SourcePage | undefined =>
    current().site.project.pages.find(({ file }) => viteId(file) === id);

  const rehypeFinishedTree: Plugin<[], Root> = () => async (empty, file) => {
    const page = pageAt(file.path);
    const tree = page && (await current().page(page)).rendered.tree;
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
    return Promise.resolve({
      async process(text, file, frontmatter) {
        const page = pageAt(file);
        if (page) return (await (ours ??= createOurs())).process('', file, page.data);
        const renderer = await (theirs ??= host.createMdxRenderer?.(shared, mdx));
        if (!renderer) throw new Error(`The Markdown processor '${host.name}' cannot render ${file}`);
        return renderer.process(text, file, frontmatter);
      },
    });
  };
  return { ...host, createMdxRenderer };
}

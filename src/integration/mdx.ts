import type { AstroConfig } from 'astro';
import type { Content } from '../pipeline/content.ts';
import { viteId } from './virtual-modules.ts';

type Processor = AstroConfig['markdown']['processor'];
type CreateMdxRenderer = NonNullable<Processor['createMdxRenderer']>;
type MdxRenderer = Awaited<ReturnType<CreateMdxRenderer>>;

/**
 * The site's own Markdown processor, except that tabtour's MDX pages go to Astro's unified processor with
 * tabtour's plugins. Every other page is rendered as it was.
 */
export function withTourMdx(host: Processor, current: () => Content): Processor {
  const createMdxRenderer: CreateMdxRenderer = (shared, mdx) => {
    let [ours, theirs]: (Promise<MdxRenderer> | undefined)[] = [];
    const createOurs = async (): Promise<MdxRenderer> => {
      const [{ unified }, { remarkPage, rehypePage }, { hastOptions }] = await Promise.all([
        import('@astrojs/markdown-remark'),
        import('../plugins/page/mdx.ts'),
        import('../plugins/page/to-hast.ts'),
      ]);
      const { families } = current().site.project.options;
      const processor = unified({
        remarkPlugins: [[remarkPage, { families }]],
        rehypePlugins: [rehypePage],
        remarkRehype: { ...hastOptions },
      });
      const settings = { ...shared, syntaxHighlight: false as const, smartypants: false, gfm: true };
      return (await processor.createMdxRenderer?.(settings, { ...mdx, optimize: false })) as MdxRenderer;
    };
    return Promise.resolve({
      async process(text, file, frontmatter) {
        const page = current().site.project.pages.find((candidate) => viteId(candidate.file) === file);
        const renderer = await (page
          ? (ours ??= createOurs())
          : (theirs ??= host.createMdxRenderer?.(shared, mdx)));
        if (!renderer) throw new Error(`The Markdown processor '${host.name}' cannot render ${file}`);
        return renderer.process(text, file, page?.data ?? frontmatter);
      },
    });
  };
  return { ...host, createMdxRenderer };
}

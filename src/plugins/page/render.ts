import type { ElementContent, Root as HastRoot } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { VFile } from 'vfile';
import { withinTime } from '../../diagnostics/time-limit.ts';
import { examplesOf } from '../compare/examples.ts';
import { holdsJavaScript, importsOf, serializeTree } from '../mdx/javascript.ts';
import { diagnosticOf } from '../report.ts';
import { emptyPage, type RenderedPage } from './facts.ts';
import { diagnosticsOf } from './failure.ts';
import { createPageProcessor, type PageSettings } from './processor.ts';
import { readFacts } from './read-facts.ts';

/** One page to render. It is plain data, and all that its result depends on besides the site's settings. */
export interface Job {
  /** Its Markdown, after Liquid. */
  text: string;
  mdx: boolean;
  /** The author's file, for the user's own plugins. */
  path?: string;
  /** What the plugins find in `file.data`. */
  data?: VFile['data'];
}

/** Renders pages. Any input gives a page or errors at places in it; nothing is thrown. */
export class PageRenderer {
  readonly #settings: PageSettings;
  readonly #processors = new Map<boolean, ReturnType<typeof createPageProcessor>>();

  /** Without a highlighter it only checks pages, and gives no HTML. */
  constructor(settings: PageSettings) {
    this.#settings = settings;
  }

  renderSync(job: Job): RenderedPage {
    const file = fileOf(job);
    try {
      const processor = this.#processorFor(job);
      return this.#finish(processor.runSync(processor.parse(file), file), file);
    } catch (thrown) {
      return emptyPage(diagnosticsOf(file, thrown));
    }
  }

  /** For a site with plugins of its own, which may be asynchronous. */
  async render(job: Job): Promise<RenderedPage> {
    const file = fileOf(job);
    try {
      const processor = this.#processorFor(job);
      return this.#finish(await withinTime(() => processor.run(processor.parse(file), file)), file);
    } catch (thrown) {
      return emptyPage(diagnosticsOf(file, thrown));
    }
  }

  #processorFor({ mdx }: Job): ReturnType<typeof createPageProcessor> {
    const processor = this.#processors.get(mdx) ?? createPageProcessor(this.#settings, mdx).freeze();
    this.#processors.set(mdx, processor);
    return processor;
  }

  #finish(tree: HastRoot, file: VFile): RenderedPage {
    const page: RenderedPage = {
      ...readFacts(tree),
      html: '',
      links: file.data.links ?? [],
      groups: file.data.groups ?? [],
      imports: importsOf(tree),
      markdown: file.data.markdown,
      formulaStyles: file.data.formulaStyles,
      head: file.data.head ?? [],
      examples: [],
      diagnostics: file.messages.map(diagnosticOf),
    };
    if (!this.#settings.highlighter) return page;

    const examples = examplesOf(tree);
    if (holdsJavaScript(tree)) page.tree = serializeTree(tree);
    else page.html = htmlOf(tree);
    page.examples = examples.map(({ nodes, ...example }) => ({ ...example, html: htmlOf(nodes) }));
    return page;
  }
}

function fileOf({ text, path, data }: Job): VFile {
  return new VFile({ value: text, path, data: { ...data } });
}

function htmlOf(nodes: HastRoot | ElementContent[]): string {
  // A rehype plugin of the user's may have added raw HTML.
  return toHtml(nodes, { allowDangerousHtml: true });
}

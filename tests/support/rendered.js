import { fromHtml } from 'hast-util-from-html';
import { builtInFamilies } from '../../src/options/families.ts';
import { createHighlighter } from '../../src/plugins/code/shiki/highlighter.ts';
import { plainDialect } from '../../src/plugins/dialect.ts';
import { PageRenderer } from '../../src/plugins/page/render.ts';
import { fillSlots } from '../../src/plugins/page/slots.ts';
import { withLines } from '../../src/plugins/report.ts';
import { wordsFrom } from '../../src/plugins/words.ts';
import { english } from '../../src/text/en.ts';

const highlighter = createHighlighter();

/** Stands in for the pool of workers, and renders in the test's own thread. */
export const inProcess = {
  render(jobs, settings) {
    const renderer = new PageRenderer({ ...settings, highlighter });
    return jobs.map((job) => Promise.resolve(renderer.renderSync(job)));
  },
  close() {},
};

/** One page as the pipeline gives it. `dialect` holds what differs from a plain folder's, and `data` is `file.data`. */
export function renderPage(text, { mdx = false, families = builtInFamilies, dialect, data } = {}) {
  const renderer = new PageRenderer({ families, dialect: { ...plainDialect, ...dialect }, highlighter });
  return renderer.renderSync({ text, mdx, data });
}

/** Renders one page's Markdown, with addresses as written and English interface text. */
export function render(markdown, settings) {
  const page = renderPage(markdown, settings);
  const html = fillSlots(page.html, (url) => url, wordsFrom(english));
  const diagnostics = page.diagnostics
    .map((diagnostic) => ({ ...diagnostic, message: withLines(diagnostic.message, (line) => line) }))
    .sort((a, b) => a.line - b.line || a.column - b.column);
  const faults = diagnostics.map(
    ({ line, column, severity, code }) => `${line}:${column} ${severity} ${code}`,
  );
  return { ...page, ...read(html), diagnostics, faults };
}

/** HTML, with ways to look into it. */
export function read(html) {
  const tree = fromHtml(html, { fragment: true });
  const all = (name) => elements(tree, (element) => element.tagName === name);
  const having = (property) => elements(tree, (element) => property in element.properties);
  return {
    html,
    all,
    having,
    texts: (name) => all(name).map(wordsOf),
    code: all('pre').map(textOf),
    text: wordsOf(tree),
    /** Each panel as `label: its words`. */
    panels: having('dataTabLabel').map((panel) => `${panel.properties.dataTabLabel}: ${wordsOf(panel)}`),
  };
}

function elements(node, wanted) {
  const below = (node.children ?? []).flatMap((child) => elements(child, wanted));
  return node.type === 'element' && wanted(node) ? [node, ...below] : below;
}

/** The author's own text, without the labels and controls that tabtour adds. */
export function textOf(node) {
  if (node.properties?.className?.some((name) => name === 'tt-label' || name === 'tt-bar')) return '';
  return node.type === 'text' ? node.value : (node.children ?? []).map(textOf).join('');
}

function wordsOf(node) {
  return textOf(node).replace(/\s+/g, ' ').trim();
}

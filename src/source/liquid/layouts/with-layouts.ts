import { hasErrors, placeAt, warning, type Diagnostic } from '../../../diagnostics/diagnostic.ts';
import { fileOfAddress } from '../../address.ts';
import { isHtml } from '../../files/file-types.ts';
import { placeOfKey, type SourcePage } from '../../pages/page.ts';
import type { Project } from '../../project.ts';
import type { Expansion } from '../expansion.ts';
import { otherTags } from '../masking/marks.ts';
import { createLocator, surround, type Traced } from '../tracing/trace.ts';
import { createLoopCheck } from './layout-loops.ts';
import { isBareFrame, showsNothing, withoutFrame } from './layout-output.ts';
import { readSiteLayouts, type SiteLayout } from './site-layouts.ts';

const nothing: Traced = { text: '', spans: [] };

/**
 * Runs the layouts that make a page's content, and gives the page's Markdown. An empty page gets its innermost
 * layout, and any page those that the `layouts` option names. The rest are the old site's frame.
 */
export function createLayoutRunner(
  project: Project,
): (page: SourcePage, body: Traced, expansion: Expansion) => Traced {
  const layouts = readSiteLayouts(project);
  const checkLoops = createLoopCheck(project);
  const originalsWithBody = new Set(
    project.pages
      .filter(({ locale, empty }) => !locale && !empty)
      .map(({ address }) => `/${fileOfAddress(address)}`),
  );
  /** A redirect is never shown, and an empty translation shows its original. */
  const isShown = ({ meta, locale, empty, address }: SourcePage): boolean =>
    !meta.redirectTo &&
    !(locale && empty && originalsWithBody.has(fileOfAddress(address).slice(locale.length)));

  return (page, body, expansion) => {
    const { diagnostics } = expansion;
    diagnostics.push(...layouts.diagnostics);
    let html = isHtml(page.path) ? body : undefined;
    if (
      project.layout.templates === undefined ||
      !isShown(page) ||
      hasErrors([...page.diagnostics, ...diagnostics])
    )
      return html ? asRawHtml(html) : body;

    for (const [depth, layout] of layouts.chainOf(page).entries()) {
      const isNamed = project.options.layouts.includes(layout.name);
      if (page.mdx || !(isNamed || (page.empty && depth === 0))) {
        diagnostics.push(...checkLoops(layout, page, depth === 0));
        continue;
      }
      const content = html ?? (page.empty ? nothing : asMarkdownInHtml(body));
      const output = isNamed
        ? expansion.runLayout(layout, content)
        : runImplicitLayout(layout, page, expansion);
      html = withoutFrame(output ?? nothing, page.title, content.text);
    }

    if (!hasErrors(diagnostics) && showsNothing((html ?? body).text) && !listsOthers(page, project))
      diagnostics.push(describeEmpty(page));
    return html ? asRawHtml(html) : body;
  };
}

/** Nobody asked for this layout, so what is wrong with it must not stop the build. */
function runImplicitLayout(layout: SiteLayout, page: SourcePage, expansion: Expansion): Traced | undefined {
  const { diagnostics } = expansion;
  const output = expansion.runLayout(layout, nothing);
  const isFrame = output && isBareFrame(output) && /\{\{-?\s*content\b/.test(layout.text);
  if (isFrame) diagnostics.length = 0;
  for (const [index, found] of diagnostics.entries()) diagnostics[index] = { ...found, severity: 'warning' };
  if (!output || isFrame) return undefined;

  const inner = withoutFrame(output, page.title);
  const locate = createLocator(inner.text, inner.spans, layout);
  const text = inner.text.replace(
    new RegExp(`${otherTags.source}-?\\s*(\\w*)[^]*?%\\}`, 'g'),
    (tag, name: string, at: number) => {
      const diagnostic = warning(
        'unknown-tag',
        `there is no tag {% ${name} %}, so it is left out`,
        'Remove it from the layout.',
      );
      const lines = inner.text.slice(0, at).split('\n');
      diagnostics.push({ ...locate(lines.length, (lines.at(-1)?.length ?? 0) + 1), ...diagnostic });
      return ' '.repeat(tag.length);
    },
  );
  return { ...inner, text };
}

/** The home page gets a list of the tours, and a group's own page a list of the group's pages. */
function listsOthers(page: SourcePage, { pages }: Project): boolean {
  const { address, locale, path } = page;
  if (fileOfAddress(address) === `${locale && `${locale}/`}index.html`) return true;
  const folder = path.replace(/[^/]*$/, '');
  const isChild = (other: SourcePage): boolean =>
    other.data.parent === page.title ||
    (page.isIndex && other.path.startsWith(folder) && other.meta.partof === page.meta.partof);
  return page.empty && pages.some((other) => other !== page && isChild(other));
}

function describeEmpty(page: SourcePage): Diagnostic {
  const { layout } = page.data;
  const hint =
    typeof layout === 'string'
      ? `If its content came from the layout '${layout}', a theme or a plugin, write it in the page.`
      : 'Write its text, or set `published: false`.';
  const place = page.empty ? placeOfKey(page, 'layout') : placeAt(page.file, page.text, page.bodyOffset);
  return { ...place, ...warning('empty-page', 'this page shows nothing but its title', hint) };
}

/** HTML goes the way of Markdown, inside an element that keeps it from being read as such. */
function asRawHtml(html: Traced): Traced {
  return surround(html, '<div markdown="0">\n', '</div>\n');
}

function asMarkdownInHtml(markdown: Traced): Traced {
  return surround(markdown, '<div markdown="1">\n\n', '\n\n</div>');
}

import { relative } from 'node:path';
import { resolveOptions } from '../../src/options/resolve.ts';
import { Cache } from '../../src/pipeline/cache/cache.ts';
import { buildDiagnostics, checkDiagnostics } from '../../src/pipeline/checks/diagnose.ts';
import { Content } from '../../src/pipeline/content.ts';
import { fillSlots } from '../../src/plugins/page/slots.ts';
import { wordsFrom } from '../../src/plugins/words.ts';
import { createView } from '../../src/site/view/create-view.ts';
import { fileOfAddress } from '../../src/source/address.ts';
import { loadProject } from '../../src/source/project.ts';
import { folderOf } from './folder.js';
import { inProcess, renderPage } from './rendered.js';

/** Reads and renders a content folder, or `files` by path, as a build does but without Astro or workers. */
export async function contentOf(files, { base, site: origin, ...options } = {}) {
  const folder = typeof files === 'string' ? files : folderOf(files);
  const project = loadProject(folder, resolveOptions(options, folder, 'test'), { base, site: origin });
  const content = new Content(project, inProcess, new Cache());
  await content.renderAll();
  const { site } = content;

  const named = (diagnostics) =>
    diagnostics.map((found) => {
      const at = `${relative(project.root, found.file)}:${found.line}:${found.column}`;
      return { ...found, at, brief: `${at} ${found.severity} ${found.code}` };
    });
  const routeAt = (address) => site.routes.get(fileOfAddress(address));
  const resultAt = (address) => content.results.get(routeAt(address).entry?.shown);

  return {
    content,
    project,
    site,
    resolveLink: content.resolveLink,
    routeAt,
    addresses: project.pages.map(({ address }) => address).sort(),
    diagnostics: named(buildDiagnostics(content)),
    checked: named(checkDiagnostics(content)),
    markdown: (address) => resultAt(address).expanded.text,
    html(address) {
      const { entry, locale } = routeAt(address);
      const resolve = (url) => content.resolveLink(url, entry.shown, locale).href;
      return fillSlots(resultAt(address).rendered.html, resolve, wordsFrom(site.locales.get(locale).text));
    },
    view(address) {
      const rendered = resultAt(address)?.rendered ?? renderPage('');
      return createView(site, routeAt(address), rendered, new Set(rendered.families));
    },
  };
}

/** Each diagnostic as `file:line:column severity code`. */
export function briefly(diagnostics) {
  return diagnostics.map(({ brief }) => brief);
}

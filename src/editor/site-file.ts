import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Content } from '../pipeline/content.ts';
import { isMarkdown } from '../source/files/file-types.ts';
import type { SourcePage } from '../source/pages/page.ts';
import { readOutline, type Outline } from './outline.ts';
import { documentOf } from './positions.ts';
import type { LiveSite } from './sites/live-site.ts';
import type { Workspace } from './sites/workspace.ts';

/** A Markdown file that is part of a site: a page, or a file that a page includes. */
export interface SiteFile {
  /** Its real path. */
  file: string;
  document: TextDocument;
  /** Itself, or a page that includes it. */
  page: SourcePage;
  site: LiveSite;
  content: Content;
  /** Parses it, when first called. */
  outline: () => Outline;
}

export async function siteFileAt(workspace: Workspace, uri: string): Promise<SiteFile | undefined> {
  const file = workspace.fileOf(uri);
  if (!file || !isMarkdown(file)) return undefined;
  const site = await workspace.siteOf(file);
  const [page] = site?.pagesShowing(file) ?? [];
  if (!site?.content || !page) return undefined;

  const { content } = site;
  const document = documentOf(workspace.files, file);
  const outline = (): Outline => readOutline(document.getText(), content.site.project, page.mdx);
  return { file, document, page, site, content, outline };
}

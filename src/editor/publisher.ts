import {
  MessageType,
  ShowMessageNotification,
  type Connection,
  type PublishDiagnosticsParams,
} from 'vscode-languageserver';
import { messageOf } from '../diagnostics/failures.ts';
import { isHtml, isMarkdown } from '../source/files/file-types.ts';
import { diagnose, forEditor } from './diagnostics.ts';
import { documentOf } from './positions.ts';
import type { LiveSite } from './sites/live-site.ts';
import type { Workspace } from './sites/workspace.ts';

/** Keeps the editor's diagnostics up to date. */
export class Publisher {
  readonly #connection: Connection;
  readonly #workspace: Workspace;
  /** What the editor was last sent for each document, as JSON. */
  readonly #sent = new Map<string, string>();
  readonly #lastFailures = new WeakMap<LiveSite, string | undefined>();
  /** The sites whose pages are being searched for an include. */
  readonly #searching = new Set<LiveSite>();
  #isDue = false;

  constructor(connection: Connection, workspace: Workspace) {
    this.#connection = connection;
    this.#workspace = workspace;
  }

  /** The keystrokes that come during one check share the next. */
  schedule(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    const publishing = this.#workspace.inTurn(() => {
      this.#isDue = false;
      return this.#publish();
    });
    publishing.catch((thrown) => this.#connection.console.error(messageOf(thrown)));
  }

  async #publish(): Promise<void> {
    const workspace = this.#workspace;
    const open = new Map(workspace.open);
    const filesBySite = new Map<LiveSite, string[]>();
    for (const file of open.keys()) {
      const site = await workspace.siteOf(file);
      if (site) filesBySite.set(site, [...(filesBySite.get(site) ?? []), file]);
    }

    const reports: PublishDiagnosticsParams[] = [];
    for (const [site, files] of filesBySite) {
      const found = await diagnose(site, workspace.files, files);
      const inSite = files.filter((file) => site.pagesShowing(file).length > 0);
      for (const file of new Set([...inSite, ...found.keys()])) {
        const document = documentOf(workspace.files, file);
        const diagnostics = (found.get(file) ?? []).map((each) => forEditor(document, each));
        reports.push({ uri: workspace.uriOf(file), version: open.get(file)?.version, diagnostics });
      }
      this.#tellFailure(site);
      const mayBeIncluded = (file: string): boolean => isMarkdown(file) || isHtml(file);
      if (files.some((file) => !inSite.includes(file) && mayBeIncluded(file))) this.#findIncludes(site);
    }
    this.#send(reports);
  }

  #send(reports: PublishDiagnosticsParams[]): void {
    for (const uri of this.#sent.keys()) {
      if (reports.some((report) => report.uri === uri)) continue;
      this.#sent.delete(uri);
      void this.#connection.sendDiagnostics({ uri, diagnostics: [] });
    }
    for (const report of reports) {
      const json = JSON.stringify(report);
      if (this.#sent.get(report.uri) !== json) void this.#connection.sendDiagnostics(report);
      this.#sent.set(report.uri, json);
    }
  }

  /** An author who is in a page would not see a diagnostic in the configuration. */
  #tellFailure(site: LiveSite): void {
    const { failure } = site;
    const isNew = failure?.message !== this.#lastFailures.get(site);
    this.#lastFailures.set(site, failure?.message);
    if (!failure || !isNew) return;
    const message = `tabtour: ${failure.message}`;
    if (this.#workspace.isFallback(site) && failure.diagnostics.length === 0)
      this.#connection.console.info(message);
    else
      void this.#connection.sendNotification(ShowMessageNotification.type, {
        type: MessageType.Warning,
        message,
      });
  }

  /** Whether a file that is no page belongs to the site is known only once every page has been expanded. */
  #findIncludes(site: LiveSite): void {
    const project = site.content?.site.project;
    if (!project || this.#searching.has(site) || project.pages.every((page) => site.uses.of(page))) return;
    this.#searching.add(site);
    site.uses
      .complete(project)
      .then(() => this.schedule())
      .catch((thrown) => this.#connection.console.error(messageOf(thrown)))
      .finally(() => this.#searching.delete(site));
  }
}

import type { HookParameters } from 'astro';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { noticesAddress, previewStylesAddress } from '../../client/dev/notice.ts';
import type { Document } from '../../components/bridge.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { contentTypeOf } from '../../output/content-type.ts';
import { browserScript } from '../../output/scripts.ts';
import { codeFolder } from '../../package-files.ts';
import type { Release, Releases } from '../../pipeline/releases.ts';
import type { ReleaseRoute } from '../../site/releases/model.ts';
import { decodePath } from '../../source/address.ts';
import type { Session } from '../session.ts';
import { diagnosePage, editablePageAt, noticesAt } from './notices.ts';
import { routedFile, type Middleware } from './requests.ts';

export type Server = HookParameters<'astro:server:setup'>['server'];

/** Adds the preview's script to a document that is about to be served, and reports on its page. */
export async function forPreview(
  session: Session,
  at: ReleaseRoute<Release>,
  document: Document,
): Promise<Document> {
  const { releases, settings } = session;
  if (document.kind === 'diagnostics') settings.report(document.diagnostics);
  if (document.kind !== 'page') return document;
  const page = editablePageAt(at);
  // Other pages may have to be rendered for this, so the browser does not wait. By then there may have been a save.
  if (page)
    void diagnosePage(at.release.content, page).then(
      (found) => session.releases === releases && settings.report(found),
    );
  return { ...document, script: `${document.script};${await browserScript('dev/preview')}` };
}

/** The pages that are open in the author's browser. It reloads them, and answers their panel of warnings. */
export class Preview {
  /** Why the options could not be loaded again. The pages are shown with the last that could. */
  configFault: Diagnostic | undefined;
  /** Why the content could not be read again. */
  contentFault: Diagnostic | undefined;
  #server: Server | undefined;
  #changedSinceRequest = false;

  attach(server: Server, current: () => Releases): void {
    this.#server = server;
    // A page that is still loading when a file is saved is not yet listening, and is told once it is.
    server.middlewares.use((request, _, next) => {
      if (request.headers.accept?.includes('text/html')) this.#changedSinceRequest = false;
      next();
    });
    server.environments.client.hot.on(
      'vite:client:connect',
      () => this.#changedSinceRequest && this.reloadPages(),
    );
    server.middlewares.use(this.#panelRequests(current));
  }

  reloadPages(): void {
    this.#changedSinceRequest = true;
    this.#server?.environments.client.hot.send({ type: 'full-reload', path: '*' });
  }

  #panelRequests(current: () => Releases): Middleware {
    return (request, response, next) => {
      const releases = current();
      const { base } = releases.latest.project;
      const [path = '', query] = (request.originalUrl ?? '').split('?');
      const send = (body: Buffer | string): void =>
        void response
          .writeHead(200, { 'content-type': contentTypeOf(path), 'cache-control': 'no-cache' })
          .end(body);

      if (path === base + previewStylesAddress)
        readFile(join(codeFolder, 'styles/preview.css')).then(send, next);
      else if (path === base + noticesAddress) {
        const page = new URLSearchParams(query).get('page') ?? '';
        const address = `/${decodePath(page.slice(base.length)).normalize('NFC')}`;
        const at = releases.at(routedFile(releases, address) ?? '');
        const faults = [this.configFault, this.contentFault].flatMap((fault) => fault ?? []);
        noticesAt(releases, at, faults).then((notices) => send(JSON.stringify(notices)), next);
      } else next();
    };
  }
}

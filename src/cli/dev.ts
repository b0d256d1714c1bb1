import { watchFile } from 'node:fs';
import { join } from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { messageOf, UsageError } from '../diagnostics/failures.ts';
import { counted, shownPath } from '../diagnostics/format.ts';
import { Session } from '../integration/session.ts';
import { configNames } from '../options/config-file.ts';
import type { RenderPool } from '../pipeline/render-pool.ts';
import { createPageReader } from '../source/page-file.ts';
import { loadProject, type Hosting } from '../source/project.ts';
import { astroConfig, enterScratchProject } from '../integration/scratch/project.ts';
import { openFolder, printNotice, type Opened, type Target } from './open.ts';
import { report } from './report.ts';
import { workingFolder } from './working-folder.ts';

export async function dev(
  target: Target,
  flags: { port?: number; host?: string },
  pool: RenderPool,
): Promise<never> {
  const first = await openFolder(target);
  const root = enterScratchProject();
  const host = flags.host ?? '127.0.0.1';
  const read = createPageReader();
  let lastReported = '';

  /** A page is reported on each time it is served, which would repeat the same lines at every reload. */
  const reportChanges = (diagnostics: readonly Diagnostic[]): void => {
    if (lastReported !== (lastReported = JSON.stringify(diagnostics))) report(diagnostics, { brief: true });
  };

  async function start(
    { folder, options, configFile }: Opened,
    port: number | undefined,
  ): Promise<{ port: number; stop: () => Promise<void> }> {
    // The server cannot move to another base while it runs.
    const hosting: Hosting = { drafts: true, configFile };
    const session = new Session({
      load: () => loadProject(folder, options, hosting, read),
      pool,
      report: reportChanges,
    });
    const { project } = session.content.site;
    hosting.base = project.base;
    printNotice(project);
    // The first page with code is slow, since its grammar is loaded then. That can pass while Astro starts.
    const withCode = session.content.site.entries.find(({ shown }) => shown.text.includes('```'));
    if (withCode) void session.content.page(withCode.shown);
    const config = astroConfig(root, session);
    const astro = await import('astro');
    const server = await astro
      .dev({
        ...config,
        server: { host, port },
        vite: { ...config.vite, server: { strictPort: port !== undefined } },
      })
      .catch((thrown: unknown) => {
        throw /in use|EADDR|ENOTFOUND|EAI_|EACCES/.test(messageOf(thrown))
          ? new UsageError(`cannot listen on ${host}: ${messageOf(thrown)}`)
          : thrown;
      });
    const address = `http://${host.includes(':') ? `[${host}]` : host}:${server.address.port}${project.base}`;
    console.log(
      `Serving ${counted(project.pages.length, 'page')} from ${shownPath(project.root, workingFolder)} at ${address}`,
    );
    return { port: server.address.port, stop: () => server.stop() };
  }

  let running = start(first, flags.port);
  await running;

  const restart = async (server: Awaited<typeof running>): typeof running => {
    const opened = await openFolder(target).catch((thrown: unknown) =>
      console.error(`tabtour: ${messageOf(thrown)}`),
    );
    if (!opened) return server;
    await server.stop();
    return start(opened, server.port);
  };
  for (const folder of new Set([first.folder, workingFolder])) {
    for (const name of configNames) {
      watchFile(join(folder, name), { interval: 300 }, (now, before) => {
        if (now.mtimeMs !== before.mtimeMs) running = running.then(restart);
      });
    }
  }
  return new Promise(() => undefined);
}

import { existsSync, watchFile } from 'node:fs';
import { join } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { messageOf } from '../../diagnostics/failures.ts';
import { counted, shownPath } from '../../diagnostics/format.ts';
import { diagnoseFailure } from '../../integration/errors/astro-failure.ts';
import { ScratchProject, type DevServer } from '../../integration/scratch/project.ts';
import { Session } from '../../integration/session.ts';
import { configNames } from '../../options/config-file.ts';
import { forgetModules, importsOf } from '../../options/own-imports.ts';
import { pluginFilesOf } from '../../options/plugin-schema.ts';
import type { RenderPool } from '../../pipeline/render/pool.ts';
import type { PageCache } from '../../source/pages/page-file.ts';
import { loadProject, type LoadSettings } from '../../source/project.ts';
import { openFolder, printNotice, type Opened, type Target } from '../open.ts';
import { exitOnSignals } from '../process/signals.ts';
import { workingFolder } from '../process/working-folder.ts';
import { report } from '../report.ts';

export async function dev(
  target: Target,
  flags: { port?: number; host?: string },
  pool: RenderPool,
): Promise<never> {
  const first = await openFolder(target);
  const scratch = new ScratchProject();
  exitOnSignals();
  const host = flags.host ?? '127.0.0.1';
  const pageCache: PageCache = new Map();
  const reportChanges = createChangeReporter();
  const possibleConfigs = [first.folder, workingFolder].flatMap((folder) =>
    configNames.map((name) => join(folder, name)),
  );
  /** The configuration, and the files that it imports. A change to one restarts the server. */
  const settingsFiles = new Set<string>();

  async function start(
    { folder, options, configFile }: Opened,
    port: number | undefined,
  ): Promise<DevServer> {
    // The server cannot move to another base while it runs.
    const settings: LoadSettings = { drafts: true, configFile, pageCache };
    const session = new Session({
      load: () => loadProject(folder, options, settings),
      pool,
      report: reportChanges,
      settingsFiles,
    });
    const { project, entries } = session.content.site;
    settings.base = project.base;
    printNotice(project);
    // The first page with code is slow, since its grammar is loaded then. That can pass while Astro starts.
    const withCode = entries.find(({ shown }) => shown.text.includes('```'));
    if (withCode) void session.content.page(withCode.shown);

    const server = await scratch.serve(session, host, port);
    await watchSettings([...(configFile ? [configFile] : []), ...pluginFilesOf(options)]);
    const stopReporting = reportUnhandled(session);
    const address = `http://${host.includes(':') ? `[${host}]` : host}:${server.port}${project.base}`;
    console.log(
      `Serving ${counted(project.pages.length, 'page')} from ${shownPath(project.root, workingFolder)} at ${address}`,
    );
    return { ...server, stop: () => server.stop().finally(stopReporting) };
  }

  async function restart(server: DevServer): Promise<DevServer> {
    forgetModules([...settingsFiles]);
    try {
      const opened = await openFolder(target);
      await server.stop();
      return await start(opened, server.port);
    } catch (thrown) {
      console.error(`tabtour: ${messageOf(thrown)}`);
      // The mistake may be in a file that has only just been imported.
      await watchSettings([...settingsFiles].filter((file) => existsSync(file)));
      return server;
    }
  }

  async function watchSettings(modules: string[]): Promise<void> {
    for (const file of [...possibleConfigs, ...(await importsOf(modules)).own]) {
      if (settingsFiles.has(file)) continue;
      settingsFiles.add(file);
      watchFile(file, { interval: 300 }, (now, before) => {
        if (now.mtimeMs !== before.mtimeMs) running = running.then(restart);
      });
    }
  }

  let running = start(first, flags.port);
  await running;
  return new Promise(() => undefined);
}

/**
 * Reports each promise of the author's that is rejected with nothing waiting for it, which would fail a build. It
 * gives the function that ends this.
 */
function reportUnhandled(session: Session): () => void {
  const reportChanges = createChangeReporter();
  const listener = (reason: unknown): void => {
    const diagnostic = diagnoseFailure(reason, session.content.site.project);
    if (diagnostic) reportChanges([diagnostic]);
  };
  process.on('unhandledRejection', listener);
  return () => process.off('unhandledRejection', listener);
}

/** A page is reported on each time it is served, which would repeat the same lines at every reload. */
function createChangeReporter(): (diagnostics: readonly Diagnostic[]) => void {
  let lastReported = '';
  return (diagnostics) => {
    const current = JSON.stringify(diagnostics);
    if (current !== lastReported) report(diagnostics, { brief: true });
    lastReported = current;
  };
}

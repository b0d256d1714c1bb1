import { existsSync, watchFile } from 'node:fs';
import { join, resolve } from 'node:path';
import { error, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { ConfigError, messageOf } from '../../diagnostics/failures.ts';
import { counted, shownPath } from '../../diagnostics/format.ts';
import { SeenCauses } from '../../diagnostics/summary.ts';
import { diagnoseFailure } from '../../integration/errors/astro-failure.ts';
import { ScratchProject, type DevServer } from '../../integration/scratch/project.ts';
import { Session } from '../../integration/session.ts';
import { configNames } from '../../options/config-file.ts';
import { forgetModules, importsOf } from '../../options/own-imports.ts';
import { pluginFilesOf } from '../../options/plugin-schema.ts';
import type { RenderPool } from '../../pipeline/render/pool.ts';
import type { PageCache } from '../../source/pages/page-file.ts';
import type { Project } from '../../source/project.ts';
import { loadReleases } from '../../source/releases/load.ts';
import type { SourceReleases } from '../../source/releases/release.ts';
import { openFolder, printNotice, type Opened, type Target } from '../open.ts';
import { exitOnSignals } from '../process/signals.ts';
import { inWorkingFolder, workingFolder } from '../process/working-folder.ts';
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
  const seen = new SeenCauses();
  const possibleConfigs = [first.folder, resolve(workingFolder, target.dir ?? '.'), workingFolder].flatMap(
    (folder) => configNames.map((name) => join(folder, name)),
  );
  /** The configuration, and the files that it imports. A change to one restarts the server. */
  const settingsFiles = new Set<string>();

  function openSession({ folder, options, configFile }: Opened): Session {
    let last: Project | undefined;
    const load = (): SourceReleases => {
      const source = loadReleases(folder, options, { drafts: true, configFile, pageCache });
      const project = source.working;
      seen.noteSave();
      // A generator's configuration may change these, and a running server cannot follow.
      if (last && (project.base !== last.base || project.root !== last.root)) queueRestart();
      last = project;
      return source;
    };
    return new Session({
      load,
      pool,
      settingsFiles,
      report: (found) => report(seen.takeNew(found), { brief: true }),
    });
  }

  async function start(session: Session, port: number | undefined): Promise<DevServer> {
    const { project, entries } = session.content.site;
    const { options, configFile } = project;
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

  function queueRestart(): void {
    running = running.then(restart);
  }

  async function restart(server: DevServer): Promise<DevServer> {
    forgetModules([...settingsFiles]);
    try {
      // The old server stays until the new settings are known to be sound.
      const session = openSession(await inWorkingFolder(() => openFolder(target)));
      await server.stop();
      return await start(session, server.port);
    } catch (thrown) {
      console.error(`tabtour: ${messageOf(thrown)}`);
      server.preview.configFault = faultOf(thrown, first.configFile ?? first.folder);
      server.preview.reloadPages();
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
        if (now.mtimeMs !== before.mtimeMs) queueRestart();
      });
    }
  }

  let running = start(openSession(first), flags.port);
  await running;
  return new Promise(() => undefined);
}

/** Why the server could not restart. `file` is blamed unless the failure has a place of its own. */
function faultOf(thrown: unknown, file: string): Diagnostic {
  const place = thrown instanceof ConfigError ? thrown.place : { file, line: 1, column: 1 };
  return {
    ...place,
    ...error('configuration', messageOf(thrown), 'Until it is mended, pages keep the earlier options.'),
  };
}

/**
 * Reports each promise of the author's that is rejected with nothing waiting for it, which would fail a build. It
 * gives the function that ends this.
 */
function reportUnhandled(session: Session): () => void {
  const listener = (reason: unknown): void => {
    const diagnostic = diagnoseFailure(reason, session.content.site.project);
    if (diagnostic) session.settings.report([diagnostic]);
  };
  process.on('unhandledRejection', listener);
  return () => process.off('unhandledRejection', listener);
}

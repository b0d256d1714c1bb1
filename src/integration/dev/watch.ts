import type { HookParameters } from 'astro';
import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { configNames } from '../../options/config-file.ts';
import { isWithin, relativePath } from '../../source/files/paths.ts';
import type { Project } from '../../source/project.ts';
import type { Session } from '../session.ts';
import { mdxListId } from '../vite/virtual-modules.ts';

type Server = HookParameters<'astro:server:setup'>['server'];

/** Long enough for an editor to finish a save that takes several steps. */
const settleMs = 15;
/** The watcher drops a change that comes within 50 ms of another to the same file (chokidar's `_throttle`). */
const secondLookMs = 80;
const hiddenOrBackup = /(?:^|\/)\.|~$/;

/** Reloads the session when anything that the project reads changes, and then refreshes every open page. */
export function watchContent(server: Server, session: Session): void {
  const current = (): Project => session.content.site.project;
  const { root, layout } = current();
  const folders = [root, ...(layout.otherFolders ?? [])];
  let timer: NodeJS.Timeout | undefined;
  const stampOf = (file: string): number | undefined => statSync(file, { throwIfNoEntry: false })?.ctimeMs;

  const { hot } = server.environments.client;
  const reloadPages = (): void => hot.send({ type: 'full-reload', path: '*' });

  // A page that is still loading when a file is saved is not yet listening, and is told once it is.
  let changedSinceRequest = false;
  server.middlewares.use((request, _, next) => {
    if (request.headers.accept?.includes('text/html')) changedSinceRequest = false;
    next();
  });
  hot.on('vite:client:connect', () => changedSinceRequest && reloadPages());

  const refresh = (): void => {
    session.reload();
    changedSinceRequest = true;
    for (const environment of Object.values(server.environments)) {
      if (environment.name === 'client') continue;
      const graph = environment.moduleGraph;
      // An MDX page's text may have changed through an include, which Vite knows nothing of.
      for (const [id, module] of graph.idToModuleMap) {
        if (id === mdxListId || (id.endsWith('.mdx') && isWithin(root, id))) graph.invalidateModule(module);
      }
      // Astro then asks the route for its paths again (astro 7.5.1, dist/vite-plugin-app/createAstroServerApp.js).
      environment.hot.send('astro:content-changed', {});
    }
    reloadPages();
  };

  const changed = (file: string): void => {
    const seen = stampOf(file);
    clearTimeout(timer);
    timer = setTimeout(refresh, settleMs);
    setTimeout(() => stampOf(file) !== seen && changed(file), secondLookMs).unref();
  };

  // Which other files a page takes text from is known only once it has been served.
  const dependencies = new Set<string>();
  const watchDependencies = (): void => {
    for (const file of current().dependencies) {
      if (dependencies.has(file)) continue;
      dependencies.add(file);
      server.watcher.add(file);
    }
  };
  server.middlewares.use((_, response, next) => {
    response.once('close', watchDependencies);
    next();
  });

  server.watcher.add(folders);
  watchDependencies();
  server.watcher.on('all', (_, file) => {
    // New options restart the server, and a page that reloaded meanwhile would find nobody there.
    if (configNames.includes(basename(file)) || session.settings.settingsFiles?.has(file)) return;
    const isIn = (folder: string): boolean =>
      isWithin(folder, file) && !hiddenOrBackup.test(relativePath(folder, file));
    if (dependencies.has(file) || folders.some(isIn)) changed(file);
  });
}

import { basename, normalize } from 'node:path';
import { configNames } from '../../options/config-file.ts';
import { ownCodeOf } from '../../options/resolve.ts';
import type { Project } from '../../source/project.ts';
import type { Session } from '../session.ts';
import { mdxListId } from '../vite/virtual-modules.ts';
import { FolderWatcher } from './folder-watcher.ts';
import { diagnoseSite } from './notices.ts';
import type { Preview, Server } from './preview.ts';

/** Long enough for an editor to finish a save that takes several steps. */
const settleMs = 15;

/** Reloads the session when anything that the project reads changes, and then refreshes every open page. */
export function watchContent(server: Server, session: Session, preview: Preview): void {
  let timer: NodeJS.Timeout | undefined;
  const changed = (file: string): void => {
    // New options restart the server, and a page that reloaded meanwhile would find nobody there.
    if (configNames.includes(basename(file)) || session.settings.settingsFiles?.has(file)) return;
    clearTimeout(timer);
    timer = setTimeout(refresh, settleMs);
  };
  const watcher = new FolderWatcher(changed);
  // Some disks send no events. Vite is then told to poll, as with CHOKIDAR_USEPOLLING=1.
  const poller = server.watcher.options.usePolling ? server.watcher : undefined;
  poller?.on('all', (_, file) => watcher.covers(file) && changed(file));

  const watchOne = ({ folder, root, layout, options, dependencies }: Project): void => {
    const mounted = layout.mounts?.map((mount) => mount.folder) ?? [];
    const trees = [root, ...(layout.otherFolders ?? []), ...mounted];
    // The settings may name a folder that is yet to be made, anywhere in the project.
    if (preview.contentFault) trees.push(folder);
    const files = [folder, ...dependencies, ...ownCodeOf(options)];
    for (const tree of trees) watcher.addTree(tree, folder);
    for (const file of files) watcher.addFile(file);
    poller?.add([...trees, ...dependencies]);
  };
  const watchProject = (): void => {
    const { all, working } = session.releases;
    const onDisk = all.filter(({ origin }) => origin !== 'git').map(({ project }) => project);
    new Set([working, ...onDisk]).forEach(watchOne);
  };

  function refresh(): void {
    // Before the pages are read, so that no change falls between the two.
    if (watcher.isStale) watcher.clear();
    watchProject();
    const fault = (preview.contentFault = session.reload());
    // The generator's configuration may now name other folders.
    watchProject();
    session.settings.report(fault ? [fault] : diagnoseSite(session.releases));
    for (const environment of Object.values(server.environments)) {
      if (environment.name === 'client') continue;
      const graph = environment.moduleGraph;
      // Vite knows nothing of an MDX page's includes, and may no longer hear of the files in a replaced folder.
      for (const [id, module] of graph.idToModuleMap) {
        if (id === mdxListId || (module.file && watcher.covers(normalize(module.file))))
          graph.invalidateModule(module);
      }
      // Astro then asks the route for its paths again (astro 7.5.1, dist/vite-plugin-app/createAstroServerApp.js).
      environment.hot.send('astro:content-changed', {});
    }
    preview.reloadPages();
  }

  // Which other files a page takes text from is known only once it has been served.
  server.middlewares.use((_, response, next) => {
    response.once('close', () => server.httpServer?.listening !== false && watchProject());
    next();
  });
  server.httpServer?.once('close', () => {
    clearTimeout(timer);
    watcher.clear();
  });

  watchProject();
  session.settings.report(diagnoseSite(session.releases));
}

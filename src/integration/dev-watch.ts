import type { HookParameters } from 'astro';
import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { configNames } from '../options/config-file.ts';
import { isWithin } from '../source/confine.ts';
import { mdxListId } from './virtual-modules.ts';

type Server = HookParameters<'astro:server:setup'>['server'];

/** Long enough for an editor to finish a save that takes several steps. */
const settleMs = 15;
/** The watcher drops a change that comes within 50 ms of another to the same file. */
const secondLookMs = 80;

/** Calls `reload` when anything in the content folder changes, and then refreshes every open page. */
export function watchContent(server: Server, root: string, reload: () => void): void {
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
    reload();
    changedSinceRequest = true;
    for (const environment of Object.values(server.environments)) {
      if (environment.name === 'client') continue;
      const graph = environment.moduleGraph;
      // An MDX page's text may have changed through an include, which Vite knows nothing of.
      for (const [id, module] of graph.idToModuleMap) {
        if (id === mdxListId || (id.endsWith('.mdx') && isWithin(root, id))) graph.invalidateModule(module);
      }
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

  server.watcher.add(root);
  server.watcher.on('all', (_, file) => {
    // New options restart the server, and a page that reloaded meanwhile would find nobody there.
    if (configNames.includes(basename(file))) return;
    if (isWithin(root, file) && !/[\\/]\.|~$/.test(file.slice(root.length))) changed(file);
  });
}

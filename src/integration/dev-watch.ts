import type { HookParameters } from 'astro';
import { statSync } from 'node:fs';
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

  const refresh = (): void => {
    reload();
    for (const environment of Object.values(server.environments)) {
      if (environment.name === 'client') continue;
      const graph = environment.moduleGraph;
      // An MDX page's text may have changed through an include, which Vite knows nothing of.
      for (const [id, module] of graph.idToModuleMap) {
        if (id === mdxListId || (id.endsWith('.mdx') && isWithin(root, id))) graph.invalidateModule(module);
      }
      environment.hot.send('astro:content-changed', {});
    }
    server.environments.client.hot.send({ type: 'full-reload', path: '*' });
  };

  const changed = (file: string): void => {
    const seen = stampOf(file);
    clearTimeout(timer);
    timer = setTimeout(refresh, settleMs);
    setTimeout(() => stampOf(file) !== seen && changed(file), secondLookMs).unref();
  };

  server.watcher.add(root);
  server.watcher.on('all', (_, file) => {
    if (isWithin(root, file) && !/[\\/]\.|~$/.test(file.slice(root.length))) changed(file);
  });
}

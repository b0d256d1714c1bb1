import type { AstroIntegration } from 'astro';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { formatReport, SeenCauses } from './diagnostics/summary.ts';
import { createIntegration } from './integration/hooks.ts';
import { fitIntoSite } from './integration/host-site.ts';
import { Session } from './integration/session.ts';
import { forgetModules, importsOf } from './options/own-imports.ts';
import { hasOwnPlugins, pluginFilesOf } from './options/plugin-schema.ts';
import { defaultContent, resolveOptions } from './options/resolve.ts';
import type { TabtourOptions } from './options/schema.ts';
import { RenderPool } from './pipeline/render/pool.ts';
import type { PageCache } from './source/pages/page-file.ts';
import { loadReleases } from './source/releases/load.ts';

export type { TabtourOptions } from './options/schema.ts';
export type { View } from './site/view/view.ts';

const astroConfigNames = ['mjs', 'js', 'ts', 'mts'].map((extension) => `astro.config.${extension}`);

/** Adds a tour to an Astro site. Paths in the options start from the site's root. */
export default function tabtour(options: TabtourOptions = {}): AstroIntegration {
  return createIntegration(async ({ command, config, addWatchFile, logger }) => {
    const root = fileURLToPath(config.root);
    const resolved = resolveOptions(options, root, 'tabtour()');
    const folder = resolved.content ?? resolve(root, defaultContent);
    if (command === 'build' && resolved.cachePlugins && hasOwnPlugins(resolved))
      logger.warn('`cachePlugins` works only with the tabtour command, so every page is rendered again.');
    let imported: string[] = [];
    if (command === 'dev' && hasOwnPlugins(resolved)) {
      // Astro restarts when one of these changes, and imports its configuration again.
      const configs = astroConfigNames.map((name) => resolve(root, name)).filter((file) => existsSync(file));
      imported = (await importsOf([...configs, ...pluginFilesOf(resolved)])).own;
      for (const file of imported) addWatchFile(file);
      forgetModules(imported);
    }
    const pageCache: PageCache = new Map();
    const seen = new SeenCauses();
    const session = new Session({
      load() {
        seen.noteSave();
        return loadReleases(folder, resolved, {
          base: config.base,
          site: config.site,
          drafts: command === 'dev',
          pageCache,
        });
      },
      pool: new RenderPool(),
      cache: true,
      settingsFiles: new Set(imported),
      host: { hasPages: existsSync(new URL('pages/', config.srcDir)) },
      report: (diagnostics) =>
        process.stderr.write(formatReport(seen.takeNew(diagnostics), process.cwd(), { brief: true })),
    });
    fitIntoSite(config, () => session.content.site);
    return session;
  });
}

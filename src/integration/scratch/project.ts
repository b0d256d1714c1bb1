import type { AstroInlineConfig } from 'astro';
import { mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { findPackageJSON } from 'node:module';
import { dirname, join } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { messageOf, UsageError } from '../../diagnostics/failures.ts';
import { createScratchFolder, removeScratchFolder } from '../../output/scratch-folder.ts';
import { Preview } from '../dev/preview.ts';
import { viteShortcuts } from '../dev/vite-shortcuts.ts';
import { jsonErrors } from '../errors/json-errors.ts';
import { createIntegration, routeFile } from '../hooks.ts';
import type { Session } from '../session.ts';
import { ownModules } from '../vite/own-modules.ts';
import { componentFolder, viteId } from '../vite/virtual-modules.ts';
import { componentsOutsideRoot } from './components-outside-root.ts';
import { linkProjectPackages, linkPackage } from './packages.ts';
import { stylesheetChecks } from './stylesheet-checks.ts';

const font = /\.(?:woff2?|[ot]tf|eot)$/i;

type Warn = (warning: Diagnostic) => void;

export interface DevServer {
  port: number;
  preview: Preview;
  stop: () => Promise<void>;
}

/**
 * An empty Astro project in a scratch folder, which the process moves into: Astro writes into its root and into
 * the working folder (astro 7.5.1, dist/core/build/common.js), and either may be the content folder. It is removed
 * when the process ends.
 */
export class ScratchProject {
  readonly #root = createScratchFolder();
  readonly #route = join(this.#root, 'src', 'Route.astro');

  constructor() {
    process.env.ASTRO_TELEMETRY_DISABLED = '1';
    process.env.ASTRO_DISABLE_UPDATE_CHECK = 'true';
    process.once('exit', () => {
      // Windows refuses to remove a process's working folder.
      process.chdir(dirname(this.#root));
      removeScratchFolder(this.#root);
    });

    mkdirSync(dirname(this.#route));
    // Astro names a route by its path from the root, and on Windows none leads to another drive. So the root
    // gets a copy.
    writeFileSync(this.#route, withAbsoluteImports(readFileSync(routeFile, 'utf8'), componentFolder));
    linkPackage(this.#root, 'astro', dirname(realpathSync(findPackageJSON('astro', import.meta.url) ?? '')));
    process.chdir(this.#root);
  }

  /** Builds the site, and gives the folder that holds it. `warn` hears of faults in the author's CSS. */
  async build(session: Session, warn: Warn): Promise<string> {
    const astro = await import('astro');
    // There are no collections or types to sync, and syncing starts a Vite server of its own. The option is
    // undocumented; it is read in astro 7.5.1, dist/core/build/index.js.
    const options = { devOutput: false, sync: false };
    await astro.build(this.#configFor(session, warn), options);
    return join(this.#root, 'dist');
  }

  /** Without a port, the server takes the usual one or the next that is free. */
  async serve(session: Session, host: string, port: number | undefined): Promise<DevServer> {
    const preview = new Preview();
    const config = this.#configFor(session, (warning) => session.settings.report([warning]), preview);
    const astro = await import('astro');
    try {
      const plugins = [config.vite?.plugins, viteShortcuts()];
      const vite = { ...config.vite, plugins, server: { strictPort: port !== undefined } };
      const server = await astro.dev({ ...config, server: { host, port }, vite });
      return { port: server.address.port, preview, stop: () => server.stop() };
    } catch (thrown) {
      if (!/in use|EADDR|ENOTFOUND|EAI_|EACCES/.test(messageOf(thrown))) throw thrown;
      throw new UsageError(`cannot listen on ${host}: ${messageOf(thrown)}`);
    }
  }

  #configFor(session: Session, warn: Warn, preview?: Preview): AstroInlineConfig {
    const { project } = session.content.site;
    return {
      root: this.#root,
      configFile: false,
      logLevel: 'silent',
      base: project.base,
      site: project.origin,
      // Astro is quicker at many pages together than at a few.
      build: { format: 'file', inlineStylesheets: 'never', concurrency: 64 },
      devToolbar: { enabled: false },
      integrations: [createIntegration(() => session, this.#route, preview)],
      vite: {
        logLevel: 'silent',
        // The site's security policy allows no font as a `data:` address.
        build: { assetsInlineLimit: (file) => (font.test(file) ? false : undefined) },
        css: { postcss: stylesheetChecks(() => session.content, warn) },
        plugins: [
          ownModules(),
          linkProjectPackages(this.#root, project),
          componentsOutsideRoot(),
          jsonErrors(),
        ],
      },
    };
  }
}

/** A component's text, for a copy of it that lies outside `folder`. */
export function withAbsoluteImports(text: string, folder: string, joinPaths = join): string {
  return text.replace(/'(\.\.?\/[^']+)'/g, (_, path: string) =>
    JSON.stringify(viteId(joinPaths(folder, path))),
  );
}

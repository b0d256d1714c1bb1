import type { AstroInlineConfig } from 'astro';
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { findPackageJSON } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createIntegration } from '../hooks.ts';
import { ownModules } from '../own-modules.ts';
import type { Session } from '../session.ts';
import { adoptPackages, linkPackage } from './packages.ts';
import { exitOnSignals } from '../../cli/signals.ts';
import { viteShortcuts } from './vite-shortcuts.ts';

/**
 * Makes an empty Astro project in a scratch folder, and moves the process into it: Astro writes into its root
 * and into the working folder, and either may be the content folder. It is removed when the process ends.
 */
export function enterScratchProject(): string {
  process.env.ASTRO_TELEMETRY_DISABLED = '1';
  process.env.ASTRO_DISABLE_UPDATE_CHECK = 'true';
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'tabtour-')));
  process.once('exit', () => rmSync(root, { recursive: true, force: true, maxRetries: 3 }));
  exitOnSignals();

  mkdirSync(join(root, 'src'));
  linkPackage(root, 'astro', dirname(realpathSync(findPackageJSON('astro', import.meta.url) ?? '')));
  process.chdir(root);
  return root;
}

export function astroConfig(root: string, session: Session): AstroInlineConfig {
  const { project } = session.content.site;
  const { base, origin } = project;
  return {
    root,
    configFile: false,
    logLevel: 'silent',
    base,
    site: origin,
    build: { format: 'file', inlineStylesheets: 'never', concurrency: 8 },
    devToolbar: { enabled: false },
    integrations: [createIntegration(() => session)],
    vite: {
      logLevel: 'silent',
      css: { postcss: {} },
      plugins: [ownModules(), adoptPackages(root, project), viteShortcuts()],
    },
  };
}

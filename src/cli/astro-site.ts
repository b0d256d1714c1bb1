import type { AstroInlineConfig } from 'astro';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { findPackageJSON } from 'node:module';
import { constants, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createIntegration } from '../integration/hooks.ts';
import { ownModules } from '../integration/own-modules.ts';
import type { Session } from '../integration/session.ts';
import { viteId, type VitePlugin } from '../integration/virtual-modules.ts';
import type { Project } from '../source/project.ts';
import { packagesAround } from './project-packages.ts';

/**
 * Makes an empty Astro project in a scratch folder, and moves the process into it: Astro writes into its root
 * and into the working folder, and either may be the content folder. It is removed when the process ends.
 */
export function enterScratchProject(): string {
  process.env.ASTRO_TELEMETRY_DISABLED = '1';
  process.env.ASTRO_DISABLE_UPDATE_CHECK = 'true';
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'tabtour-')));
  process.once('exit', () => rmSync(root, { recursive: true, force: true, maxRetries: 3 }));
  // Ctrl-C arrives twice under npm, and the second must not end the process while it is clearing up.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.on(signal, () => process.exit(128 + constants.signals[signal]));

  mkdirSync(join(root, 'src'));
  link(root, 'astro', dirname(realpathSync(findPackageJSON('astro', import.meta.url) ?? '')));
  process.chdir(root);
  return root;
}

export function astroConfig(root: string, session: Session): AstroInlineConfig {
  const { project } = session.content.site;
  const { base, origin } = project;
  const packages = adoptPackages(root, project);
  return {
    root,
    configFile: false,
    logLevel: 'silent',
    base,
    site: origin,
    build: { format: 'file', inlineStylesheets: 'never' },
    devToolbar: { enabled: false },
    integrations: [createIntegration(() => session)],
    vite: { logLevel: 'silent', css: { postcss: {} }, plugins: [ownModules(), serveFrom(packages)] },
  };
}

/**
 * Makes the author's packages the scratch project's own, and gives their folders. Astro and Vite look in the root
 * to tell a package of components, which they compile, from one that Node must load, such as CommonJS.
 */
function adoptPackages(root: string, { root: content, options }: Project): string[] {
  const code = [...options.css, ...Object.values(options.components)].flatMap((file) => file ?? []);
  const packages = packagesAround([content, ...code.map(dirname)]);
  // The integration gives tabtour's components their one meaning, and Astro's own are those of the Astro that runs.
  for (const name of ['tabtour', 'astro']) packages.delete(name);
  for (const [name, folder] of packages) link(root, name, folder);
  const dependencies = Object.fromEntries([...packages.keys()].map((name) => [name, '*']));
  writeFileSync(join(root, 'package.json'), JSON.stringify({ type: 'module', dependencies }));
  return [...packages.values()];
}

/** Lets the dev server give out a package's fonts and images. */
function serveFrom(folders: string[]): VitePlugin {
  return {
    name: 'tabtour:packages',
    configResolved: ({ server }) => void server.fs.allow.push(...folders.map(viteId)),
  };
}

function link(root: string, name: string, folder: string): void {
  const path = join(root, 'node_modules', name);
  mkdirSync(dirname(path), { recursive: true });
  if (!existsSync(path)) symlinkSync(folder, path, 'junction');
}

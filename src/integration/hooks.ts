import type { AstroConfig, AstroIntegration, HookParameters } from 'astro';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { openBridge } from '../components/bridge.ts';
import { ContentError } from '../diagnostics/failures.ts';
import { formatDiagnostic } from '../diagnostics/format.ts';
import { ownCodeOf } from '../options/resolve.ts';
import { writeAssets } from '../output/publish/write-output.ts';
import { documentAt } from '../output/releases/documents.ts';
import { isWritten } from '../pipeline/differences.ts';
import type { Releases } from '../pipeline/releases.ts';
import { wordsFrom } from '../plugins/words.ts';
import { localeOf } from '../site/model.ts';
import { importedAssets } from './dev/imported-assets.ts';
import { forPreview, Preview } from './dev/preview.ts';
import { devRequests } from './dev/requests.ts';
import { watchContent } from './dev/watch.ts';
import { diagnoseFailure } from './errors/astro-failure.ts';
import { CodeFailures } from './errors/code-failures.ts';
import { devPathWarnings } from './errors/special-characters.ts';
import { placePages } from './place-pages.ts';
import { fileOfPath, pathOfFile } from './route-path.ts';
import type { Session } from './session.ts';
import { sitemapOf } from './sitemap.ts';
import { externalsInDev } from './vite/externalize.ts';
import { withTourMdx } from './vite/mdx.ts';
import { tsconfigPaths } from './vite/tsconfig-paths.ts';
import { componentFolder, virtualModules } from './vite/virtual-modules.ts';

export const routeFile = join(componentFolder, 'Route.astro');

/** Connects a session to Astro. The command makes its session before Astro loads; `tabtour()` makes it here. */
export function createIntegration(
  openSession: (setup: HookParameters<'astro:config:setup'>) => Session | Promise<Session>,
  entrypoint = routeFile,
  preview = new Preview(),
): AstroIntegration {
  let session: Session | undefined;
  let astro: AstroConfig;
  const failures = new CodeFailures();

  return {
    name: 'tabtour',
    hooks: {
      'astro:config:setup': async (setup) => {
        const { command, config, injectRoute, updateConfig } = setup;
        if (command === 'preview') return;
        const opened = (session = await openSession(setup));
        const current = (): Releases => opened.releases;
        const build = command === 'build' ? opened.build() : undefined;
        openRoute(opened, build?.checked, failures);
        injectRoute({
          pattern: '/[...tabtour]',
          entrypoint,
          prerender: true,
        });

        const has = (name: string): boolean =>
          config.integrations.some((integration) => integration.name === name);
        const integrations: AstroIntegration[] = [];
        if (!build || current().all.some(({ project }) => project.pages.some((page) => page.mdx))) {
          config.markdown.processor = withTourMdx(config.markdown.processor, current, opened.compiledMdx);
          if (!has('@astrojs/mdx')) integrations.push((await import('@astrojs/mdx')).default());
        }
        if (build && config.site && !opened.settings.host?.hasPages && !has('@astrojs/sitemap'))
          integrations.push(await sitemapOf(opened.content));
        updateConfig({
          integrations,
          vite: {
            plugins: [
              virtualModules(current),
              tsconfigPaths(() => opened.releases.working),
              importedAssets(),
              externalsInDev(),
              opened.settings.reuse?.plugin,
            ],
          },
        });
      },

      'astro:config:done': ({ config }) => {
        astro = config;
      },

      'astro:server:setup': ({ server }) => {
        const opened = session;
        if (!opened) return;
        const { options } = opened.content.site.project;
        const ownCode = ownCodeOf(options);
        opened.settings.report(devPathWarnings(ownCode));
        server.config.server.fs.allow.push(dirname(componentFolder), ...ownCode);
        preview.attach(server, () => opened.releases);
        server.middlewares.use(
          devRequests(() => opened.releases, astro.trailingSlash === 'always' ? '/' : ''),
        );
        watchContent(server, opened, preview);
      },

      'astro:build:generated': async ({ dir }) => {
        if (!session) return;
        await session.build().checked;
        const { diagnostics } = failures;
        const listed = diagnostics.map((each) => formatDiagnostic(each, fileURLToPath(astro.root)));
        if (diagnostics.length > 0) throw new ContentError(diagnostics, listed.join('\n\n'));
        const folder = fileURLToPath(dir);
        const { reuse } = session.settings;
        placePages(session.releases, folder, astro.build.format);
        reuse?.finish(folder);
        session.compiledMdx.save();
        session.comparisons.save();
        await writeAssets(session.releases, folder, session.build(), reuse?.previous);
      },
    },
  };
}

/** Answers the route's questions. A build reports through `checked`; dev reports on each page that it serves. */
function openRoute(session: Session, checked: Promise<void> | undefined, buildFailures: CodeFailures): void {
  const { progress, report, reuse } = session.settings;
  let [written, total] = [0, 0];
  openBridge({
    async paths() {
      if (checked) await session.build().compared;
      const files = [...session.releases.routes.keys()].filter((file) => !reuse?.isReused(file));
      total = files.length;
      return files.map(pathOfFile);
    },
    explain(thrown, path, component) {
      const { release, route } = session.releases.at(fileOfPath(path));
      const { project } = release;
      const page = route.entry?.shown;
      const diagnostic = diagnoseFailure(thrown, project, component ?? page?.file);
      if (!diagnostic) throw thrown;
      // A build goes on, so that it reports all of them together.
      const failsBuild = checked && (component !== undefined || !project.isSnapshot);
      const failures = failsBuild ? buildFailures : new CodeFailures();
      failures.add(diagnostic, diagnostic.file === page?.file ? undefined : (page?.path ?? route.address));
      if (!checked) report(failures.diagnostics);
      return { kind: 'diagnostics', diagnostics: failures.diagnostics, root: project.root };
    },
    markupSettings(path) {
      const { release, route } = session.releases.at(fileOfPath(path ?? ''));
      const { site } = release;
      return { families: site.project.options.families, words: wordsFrom(localeOf(site, route.locale).text) };
    },
    async document(path) {
      const { releases, comparisons } = session;
      const { release, route } = releases.at(fileOfPath(path));
      const { content } = release;
      if (checked && !(await isWritten(content, route))) {
        progress?.('Writing pages', ++written, total);
        return { kind: 'unused' };
      }
      const document = await documentAt(releases, { release, route }, comparisons);
      if (!checked) return forPreview(session, { release, route }, document);
      if (document.kind === 'diagnostics') await checked;
      reuse?.noteRendered(fileOfPath(path), document);
      progress?.('Writing pages', ++written, total);
      return document;
    },
  });
}

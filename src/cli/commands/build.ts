import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { sortDiagnostics, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { ContentError, UsageError } from '../../diagnostics/failures.ts';
import { counted } from '../../diagnostics/format.ts';
import { diskFailureIn, writeFailure } from '../../diagnostics/write-failure.ts';
import { diagnoseFailure } from '../../integration/errors/astro-failure.ts';
import { PageReuse } from '../../integration/page-reuse.ts';
import { ScratchProject } from '../../integration/scratch/project.ts';
import { Session } from '../../integration/session.ts';
import { checkOutputFolder, resolveLinksIn } from '../../output/publish/output-folder.ts';
import { replaceSite } from '../../output/publish/replace-site.ts';
import { pluginsKey } from '../../pipeline/cache/plugins-key.ts';
import { summaryOfFaults } from '../../pipeline/checks/releases.ts';
import type { RenderPool } from '../../pipeline/render/pool.ts';
import { openReleases, type Target } from '../open.ts';
import { exitOnSignals } from '../process/signals.ts';
import { failingOnUnhandled } from '../process/unhandled.ts';
import { limitHeapGrowth } from '../process/v8-flags.ts';
import { workingFolder } from '../process/working-folder.ts';
import { endProgress, progress } from '../progress.ts';
import { report, tally } from '../report.ts';

export interface BuildFlags {
  out: string;
  base?: string;
  site?: string;
  strict: boolean;
  cache: boolean;
}

export async function build(target: Target, flags: BuildFlags, pool: RenderPool): Promise<number> {
  const { base, site, strict, cache } = flags;
  if (site !== undefined && !/^https?:$/.test(URL.parse(site)?.protocol ?? '')) {
    throw new UsageError(`--site is '${site}'; expected an address such as https://example.org`);
  }
  if (base !== undefined && /[?#\\:]|(?:^|\/)\.\.?(?:\/|$)/.test(base)) {
    throw new UsageError(`--base is '${base}'; expected a path such as /docs/`);
  }

  const source = await openReleases(target, { base, site });
  const project = source.working;
  const pageCount = source.releases.reduce((sum, release) => sum + release.project.pages.length, 0);
  if (pageCount > 1000) limitHeapGrowth();
  const out = resolveLinksIn(resolve(workingFolder, flags.out));
  const readFrom = new Set([project, ...source.releases.map((release) => release.project)]);
  for (const each of readFrom) checkOutputFolder(out, flags.out, each);

  let ofPages: readonly Diagnostic[] = [];
  const ofCss: Diagnostic[] = [];
  // What a replaced component writes may depend on anything.
  const hasOwnCode = Object.keys(project.options.components).length > 0;
  pool.usePluginsOf(project);
  const session = new Session({
    reuse: cache && !hasOwnCode ? new PageReuse(out, project.root) : undefined,
    load: () => source,
    pool,
    cache,
    pluginsKey: cache && pool.configFile ? await pluginsKey(pool.configFile, project.options) : undefined,
    strict,
    progress,
    report: (found) => (ofPages = found),
  });
  const { checked } = session.build();
  await pool.configured();
  const scratch = new ScratchProject();
  exitOnSignals();
  let built: string;
  try {
    const building = failingOnUnhandled(scratch.build(session, (warning) => ofCss.push(warning)));
    [built] = await Promise.all([building, checked]);
    if (strict && ofCss.length > 0) throw new ContentError(ofCss);
  } catch (thrown) {
    if (diskFailureIn(thrown)) throw writeFailure(`the temporary folder ${tmpdir()}`, thrown);
    // All of a run's errors are reported together, whichever stopped it first.
    await checked.catch(() => undefined);
    const causes = thrown instanceof ContentError ? thrown.diagnostics : diagnoseFailure(thrown, project);
    if (!causes) throw thrown;
    const all = sortDiagnostics(ofPages.concat(ofCss, causes));
    report(all, { brief: true });
    console.error(`Nothing was built: ${tally(all)}.${strict ? ' With --strict, warnings fail.' : ''}`);
    return 1;
  }

  checkOutputFolder(out, flags.out, project);
  try {
    replaceSite(built, out, session.releases.latest.project.base);
  } catch (thrown) {
    throw writeFailure(flags.out, thrown);
  }
  endProgress();
  const diagnostics = sortDiagnostics(ofPages.concat(ofCss));
  report(diagnostics, { brief: true });
  const summary = summaryOfFaults(session.releases);
  if (summary) console.error(`note: ${summary}`);
  const ofReleases = session.releases.areSeveral ? ` of ${counted(source.releases.length, 'release')}` : '';
  const warnings = diagnostics.length > 0 ? `, with ${counted(diagnostics.length, 'warning')}` : '';
  console.log(
    `Built ${counted(pageCount, 'page')}${ofReleases} into ${flags.out} in ${(performance.now() / 1000).toFixed(1)} s${warnings}.`,
  );
  return 0;
}

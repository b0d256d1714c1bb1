import { relative } from 'node:path';
import { sortDiagnostics, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { UsageError } from '../../diagnostics/failures.ts';
import { counted, formatForGitHub } from '../../diagnostics/format.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import { Cache } from '../../pipeline/cache/cache.ts';
import { checkDiagnostics } from '../../pipeline/checks/diagnose.ts';
import { snapshotDiagnostics, summaryOfFaults, workingDiagnostics } from '../../pipeline/checks/releases.ts';
import { Content } from '../../pipeline/content.ts';
import { Releases } from '../../pipeline/releases.ts';
import type { RenderPool } from '../../pipeline/render/pool.ts';
import { openReleases, type Target } from '../open.ts';
import { workingFolder } from '../process/working-folder.ts';
import { endProgress, progress } from '../progress.ts';
import { report, statusOf, tally } from '../report.ts';

const formats = ['text', 'json', 'github'];

export async function check(
  target: Target,
  flags: { strict: boolean; format: string },
  pool: RenderPool,
): Promise<number> {
  if (!formats.includes(flags.format)) {
    const guess = nearest(flags.format, formats);
    throw new UsageError(
      `--format is '${flags.format}'; expected ${formats.join(', ')}.${guess ? ` Did you mean '${guess}'?` : ''}`,
    );
  }
  const source = await openReleases(target);
  pool.usePluginsOf(source.working);
  const releases = new Releases(source, pool, new Cache());
  const inFolders = releases.all.filter(({ origin }) => origin === 'folder');
  const published = releases.all.find(({ origin }) => origin === 'working');
  const working = published?.content ?? new Content(source.working, pool, new Cache());
  await Promise.all([releases.renderAll(progress), working.renderAll()]);
  endProgress();

  // A release in a folder can be mended, so its faults are listed like any others.
  const diagnostics = sortDiagnostics([
    ...workingDiagnostics(releases),
    ...checkDiagnostics(working),
    ...inFolders.flatMap((release) => snapshotDiagnostics(releases, release, checkDiagnostics)),
  ]);
  const pageCount = inFolders.reduce((sum, { content }) => sum + content.results.size, working.results.size);
  const summary = summaryOfFaults(releases, ['git']);
  if (summary) console.error(`note: ${summary}`);
  if (flags.format === 'json') {
    console.log(JSON.stringify(diagnostics.map(recordOf), undefined, 2));
  } else {
    if (flags.format === 'text') report(diagnostics, { stream: process.stdout });
    else
      for (const diagnostic of diagnostics)
        console.log(formatForGitHub(diagnostic, process.env.GITHUB_WORKSPACE ?? workingFolder));
    console.log(`Checked ${counted(pageCount, 'page')}: ${tally(diagnostics)}.`);
  }
  return statusOf(diagnostics, flags.strict);
}

function recordOf(diagnostic: Diagnostic): Diagnostic {
  const { line, column, endLine, endColumn, severity, code, message, hint, excerpt } = diagnostic;
  const file = relative(workingFolder, diagnostic.file);
  return { file, line, column, endLine, endColumn, severity, code, message, hint, excerpt };
}

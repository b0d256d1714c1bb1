import { relative } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { UsageError } from '../../diagnostics/failures.ts';
import { counted, formatForGitHub } from '../../diagnostics/format.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import { Cache } from '../../pipeline/cache/cache.ts';
import { checkDiagnostics } from '../../pipeline/checks/diagnose.ts';
import { Content } from '../../pipeline/content.ts';
import type { RenderPool } from '../../pipeline/render/pool.ts';
import { openProject, type Target } from '../open.ts';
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
  const project = await openProject(target);
  pool.usePluginsOf(project);
  const content = new Content(project, pool, new Cache());
  await content.renderAll(progress);
  endProgress();

  const diagnostics = checkDiagnostics(content);
  if (flags.format === 'json') {
    console.log(JSON.stringify(diagnostics.map(recordOf), undefined, 2));
  } else {
    if (flags.format === 'text') report(diagnostics, { stream: process.stdout });
    else
      for (const diagnostic of diagnostics)
        console.log(formatForGitHub(diagnostic, process.env.GITHUB_WORKSPACE ?? workingFolder));
    console.log(`Checked ${counted(project.pages.length, 'page')}: ${tally(diagnostics)}.`);
  }
  return statusOf(diagnostics, flags.strict);
}

function recordOf(diagnostic: Diagnostic): Diagnostic {
  const { line, column, endLine, endColumn, severity, code, message, hint, excerpt } = diagnostic;
  const file = relative(workingFolder, diagnostic.file);
  return { file, line, column, endLine, endColumn, severity, code, message, hint, excerpt };
}

import { relative } from 'node:path';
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
    const records = diagnostics.map(({ file, line, column, severity, code, message, hint, excerpt }) => ({
      file: relative(workingFolder, file),
      ...{ line, column, severity, code, message, hint, excerpt },
    }));
    console.log(JSON.stringify(records, undefined, 2));
  } else {
    if (flags.format === 'text') report(diagnostics, { stream: process.stdout });
    else
      for (const diagnostic of diagnostics)
        console.log(formatForGitHub(diagnostic, process.env.GITHUB_WORKSPACE ?? workingFolder));
    console.log(`Checked ${counted(project.pages.length, 'page')}: ${tally(diagnostics)}.`);
  }
  return statusOf(diagnostics, flags.strict);
}

import { dirname, join } from 'node:path';
import { cacheFolder } from '../pipeline/cache-folder.ts';
import { pageTrees } from '../pipeline/page-trees.ts';
import { summaryOf } from '../verify/summary.ts';
import { verifyPages } from '../verify/verify-pages.ts';
import { openProject, type Target } from './open.ts';
import { endProgress, progress } from './progress.ts';
import { report } from './report.ts';
import { exitOnSignals } from './signals.ts';

export async function verify(
  target: Target,
  flags: { infer: boolean; write: boolean; cache: boolean },
): Promise<number> {
  const project = await openProject(target);
  const { configFile } = project;
  const options = project.options.verify;
  const { pages, diagnostics: leftOut } = pageTrees(project);

  exitOnSignals();

  const { diagnostics, results } = await verifyPages({
    pages,
    options,
    root: configFile ? dirname(configFile) : project.root,
    infer: flags.infer,
    cacheFolder: flags.cache ? join(cacheFolder(), 'verify') : undefined,
    onFetch: ({ label }) => console.error(`Asking Maven for ${label} and mdoc…`),
    onProgress: (done, total) => progress('Verifying', done, total),
  }).finally(endProgress);

  const status = report([...leftOut, ...diagnostics]);
  for (const result of results) console.log(summaryOf(result, options));
  return status;
}

import { dirname, join } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { counted, shownPath } from '../../diagnostics/format.ts';
import { resultsFileName } from '../../examples/format.ts';
import { pageTrees } from '../../pipeline/page-trees.ts';
import { readResults, type ResultsFile } from '../../source/recorded-results.ts';
import { writeResults } from '../../verify/results/write.ts';
import { verifyPages } from '../../verify/verify-pages.ts';
import { openProject, type Target } from '../open.ts';
import { exitOnSignals } from '../process/signals.ts';
import { workingFolder } from '../process/working-folder.ts';
import { endProgress, progress } from '../progress.ts';
import { report } from '../report.ts';

export async function verify(
  target: Target,
  flags: { infer: boolean; write: boolean; cache: boolean },
): Promise<number> {
  const project = await openProject(target);
  const { configFile } = project;
  const { pages, diagnostics: leftOut } = pageTrees(project);
  const file: ResultsFile = flags.write ? { diagnostics: [] } : readResults(project.files, project.root);
  const wasInferred = file.results?.infer ?? false;
  const infer = flags.infer || wasInferred;

  exitOnSignals();

  const { diagnostics, summary, results } = await verifyPages({
    pages,
    options: project.options,
    root: configFile ? dirname(configFile) : project.root,
    infer,
    runTwice: flags.write && leftOut.length === 0,
    // Inferred fences change what comes before the others, so results recorded without them do not apply.
    recorded: infer === wasInferred ? file.results : undefined,
    cacheFor: flags.cache ? project.root : undefined,
    onFetch: (label) => console.error(`Asking Maven for ${label} and mdoc…`),
    onProgress: progress,
  }).finally(endProgress);

  const unreadable = file.diagnostics.map((found): Diagnostic => ({ ...found, severity: 'error' }));
  const status = report([...leftOut, ...unreadable, ...diagnostics]);
  for (const line of summary) console.log(line);

  const name = shownPath(join(project.root, resultsFileName), workingFolder);
  if (flags.write && status === 0) {
    await writeResults(project.root, results);
    console.log(`Recorded ${counted(Object.values(results.pages).flat().length, 'result')} in ${name}.`);
  } else if (flags.write) console.log(`${name} was not written, because of the errors above.`);
  return status;
}

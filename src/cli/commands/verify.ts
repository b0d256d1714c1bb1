import { dirname, join } from 'node:path';
import { hasErrors, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { counted, shownPath } from '../../diagnostics/format.ts';
import { resultsFileName } from '../../examples/format.ts';
import { pageTrees } from '../../pipeline/page-trees.ts';
import type { Project } from '../../source/project.ts';
import { readResults, type ResultsFile } from '../../source/recorded-results.ts';
import { withEarlier } from '../../verify/results/record.ts';
import { removeDrafts, writeResults } from '../../verify/results/write.ts';
import { selectPages } from '../../verify/select-pages.ts';
import { verifyPages, type Verified } from '../../verify/verify-pages.ts';
import { openProject, type Target } from '../open.ts';
import { exitOnSignals } from '../process/signals.ts';
import { workingFolder } from '../process/working-folder.ts';
import { endProgress, progress } from '../progress.ts';
import { report } from '../report.ts';

export async function verify(
  target: Target,
  flags: { infer: boolean; write: boolean; cache: boolean; pages: string[] },
): Promise<number> {
  const project = await openProject(target);
  const { configFile } = project;
  const { pages, diagnostics: leftOut } = pageTrees(
    project,
    selectPages(project.pages, flags.pages, workingFolder),
  );
  const file = readResults(project.files, project.root);
  const recordsAll = flags.write && flags.pages.length === 0;
  const wasInferred = file.results?.infer ?? false;
  const infer = flags.infer || (wasInferred && !recordsAll);

  exitOnSignals();
  removeDrafts(project.root);

  const verified = await verifyPages({
    pages,
    options: project.options,
    root: configFile ? dirname(configFile) : project.root,
    infer,
    runTwice: flags.write,
    // Inferred fences change what comes before the others, so results recorded without them do not apply.
    recorded: !flags.write && infer === wasInferred ? file.results : undefined,
    cacheFor: flags.cache ? project.root : undefined,
    onFetch: (name) => console.error(`Asking Maven for ${name} and mdoc…`),
    onProgress: progress,
  }).finally(endProgress);

  const faults = [...leftOut, ...verified.diagnostics];
  // A file that cannot be read is no obstacle only where all that it held is recorded anew.
  const replacesFile = recordsAll && !hasErrors(faults);
  const unreadable = replacesFile
    ? []
    : file.diagnostics.map((found): Diagnostic => ({ ...found, severity: 'error' }));
  const status = report([...unreadable, ...faults]);
  for (const line of verified.summary) console.log(line);
  if (flags.write) console.log(await record(project, verified, { ...file, diagnostics: unreadable }, status));
  return status;
}

/** Records the pages that passed, and keeps the earlier results of the others. Returns what to tell the user. */
async function record(
  project: Project,
  verified: Verified,
  earlier: ResultsFile,
  status: number,
): Promise<string> {
  const name = shownPath(join(project.root, resultsFileName), workingFolder);
  const count = Object.values(verified.results.pages).flat().length;
  if (earlier.diagnostics.length > 0 || (status !== 0 && count === 0))
    return `${name} was not written, because of the errors above.`;

  const passed = new Set(verified.passed.map(({ path }) => path));
  const others = project.pages.map(({ path }) => path).filter((path) => !passed.has(path));
  await writeResults(project.root, withEarlier(verified.results, earlier.results, others));
  const recorded = `Recorded ${counted(count, 'result')} in ${name}.`;
  return status === 0 ? recorded : `${recorded} The pages with errors keep their earlier results.`;
}

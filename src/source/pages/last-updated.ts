import { join } from 'node:path';
import { warning, type UnplacedDiagnostic } from '../../diagnostics/diagnostic.ts';
import { UsageError } from '../../diagnostics/failures.ts';
import { Repository } from '../files/git/repository.ts';
import type { Project } from '../project.ts';
import type { SourcePage } from './page.ts';

export interface History {
  /** The day of each page's last commit, as `2024-03-09`, by its real path. */
  days: Map<string, string>;
  /** Why some pages, or all, have none. */
  fault?: UnplacedDiagnostic;
}

const ofProjects = new WeakMap<Project, History>();
/** The dev server loads the project on every save, and the history changes only with a commit. */
const ofCommits = new Map<string, History>();

/** The day on which a page last changed, if the site shows such dates. Its front matter wins over git. */
export function lastUpdatedOf(project: Project, { data, file }: SourcePage): string | undefined {
  const given = data.lastUpdated;
  if (given === false) return undefined;
  const written = given instanceof Date ? given.toISOString() : given;
  const day = typeof written === 'string' ? /^\d{4}-\d\d-\d\d/.exec(written)?.[0] : undefined;
  if (day && !Number.isNaN(Date.parse(day))) return day;
  const isShown = given === true || (project.options.lastUpdated ?? project.layout.site.lastUpdated);
  return isShown ? historyOf(project).days.get(project.files.realPath(file) ?? file) : undefined;
}

export function historyOf(project: Project): History {
  let history = ofProjects.get(project);
  if (!history) ofProjects.set(project, (history = readHistory(project)));
  return history;
}

function readHistory({ root, layout, commit }: Project): History {
  // A release from git is known by its tree, which has no history.
  if (commit) return { days: new Map() };
  try {
    const repository = new Repository(root);
    const folders = [root, ...(layout.mounts ?? []).map(({ folder }) => folder)];
    const head = repository.run(['rev-parse', 'HEAD']).toString();
    const key = JSON.stringify([head, repository.isShallow, folders]);
    const history = ofCommits.get(key) ?? readLog(repository, folders);
    ofCommits.set(key, history);
    return history;
  } catch (failure) {
    if (!(failure instanceof UsageError)) throw failure;
    const message = 'the pages are in no commit that git can read, so they show no date';
    return {
      days: new Map(),
      fault: warning('last-updated', message, 'Build from a clone of the repository.'),
    };
  }
}

function readLog(repository: Repository, folders: string[]): History {
  const format = ['--format=%x01%cs %P', '--name-only', '--no-renames', '--no-show-signature', '-z'];
  const log = repository.run(['--literal-pathspecs', 'log', ...format, '--', ...folders]).toString();
  const { isShallow } = repository;
  const days = new Map<string, string>();
  let isCutShort = false;
  for (const commit of log.split('\x01').slice(1)) {
    const [heading = '', ...paths] = commit.split('\0');
    const [day = '', parent] = heading.split(' ');
    // The oldest commit of a shallow clone seems to add every file.
    const isEdge = isShallow && !parent;
    for (const path of paths.map((each) => each.replace(/^\n/, '')).filter(Boolean)) {
      const file = join(repository.root, path);
      if (days.has(file)) continue;
      if (isEdge) isCutShort = true;
      else days.set(file, day);
    }
  }
  const message = 'this clone lacks the commits that last changed some pages, so those show no date';
  const hint = 'Fetch the whole history: `git fetch --unshallow`, or `fetch-depth: 0` in GitHub Actions.';
  return { days, fault: isCutShort ? warning('last-updated', message, hint) : undefined };
}

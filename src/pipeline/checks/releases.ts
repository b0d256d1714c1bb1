import { sortDiagnostics, warning, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { counted } from '../../diagnostics/format.ts';
import { lfsIdIn } from '../../source/files/git/lfs.ts';
import { relativePath } from '../../source/files/paths.ts';
import { filesUsed } from '../files-used.ts';
import type { Release, Releases } from '../releases.ts';
import { buildDiagnostics } from './diagnose.ts';

/** The summary names this many releases. */
const mostNamed = 3;

/** The faults of the working content, and those of the configuration. */
export function workingDiagnostics(releases: Releases, diagnose = buildDiagnostics): Diagnostic[] {
  const { all, latest, working } = releases;
  const published = all.find(({ origin }) => origin === 'working');
  const own = published ? diagnose(published.content) : working.diagnostics;
  // A generator gives its redirects to the latest release alone.
  const ofLatest = latest.origin === 'folder' ? diagnose(latest.content) : [];
  return sortDiagnostics([...own, ...ofLatest.filter((found) => isInConfiguration(releases, found))]);
}

/** The faults in a release's own files. The configuration describes the latest, and may name what others lack. */
export function snapshotDiagnostics(
  releases: Releases,
  release: Release,
  diagnose = buildDiagnostics,
): Diagnostic[] {
  const diagnostics = diagnose(release.content);
  // A commit has a configuration of its own.
  if (release.origin === 'git') return [...diagnostics, ...unfetchedFiles(release)];
  return diagnostics.filter((found) => !isInConfiguration(releases, found));
}

function unfetchedFiles({ content, project }: Release): Diagnostic[] {
  const unfetched = warning(
    'broken-image',
    'this file is kept in Git LFS, and has not been fetched',
    'Run `git lfs fetch --all`.',
  );
  return filesUsed(content)
    .filter(({ file }) => lfsIdIn(project.files.read(file)))
    .map(({ file }) => ({ file, line: 1, column: 1, ...unfetched }));
}

function isInConfiguration({ working }: Releases, { file }: Diagnostic): boolean {
  return working.layout.settingsFiles?.includes(file) ?? false;
}

/** One line on the faults of releases whose text is past mending, or nothing if they have none. */
export function summaryOfFaults(
  releases: Releases,
  origins: Release['origin'][] = ['folder', 'git'],
): string | undefined {
  const faulty = releases.all
    .filter(({ origin }) => origins.includes(origin))
    .flatMap((release) => {
      const { error: errors = [], warning: warnings = [] } = Object.groupBy(
        snapshotDiagnostics(releases, release),
        ({ severity }) => severity,
      );
      const first = errors[0] ?? warnings[0];
      return first ? [{ release, errors, warnings, first }] : [];
    });
  if (faulty.length === 0) return undefined;

  const named = faulty.slice(0, mostNamed).map(({ release, errors, warnings, first }) => {
    const { file, line } = first;
    const counts = [
      errors.length > 0 && counted(errors.length, 'error'),
      warnings.length > 0 && counted(warnings.length, 'warning'),
    ];
    return `${release.label} has ${counts.filter(Boolean).join(' and ')} (${relativePath(release.project.folder, file)}:${line})`;
  });
  const others =
    faulty.length > mostNamed ? `, and ${counted(faulty.length - mostNamed, 'more release')} too` : '';
  const advice = faulty.some(({ release }) => release.origin === 'folder')
    ? ' `tabtour check` lists those in folders.'
    : '';
  return `Faults in released docs do not fail the build: ${named.join(', ')}${others}.${advice}`;
}

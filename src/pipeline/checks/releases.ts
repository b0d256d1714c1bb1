import { sortDiagnostics, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { counted } from '../../diagnostics/format.ts';
import { relativePath } from '../../source/files/paths.ts';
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
  return release.origin === 'git'
    ? diagnostics
    : diagnostics.filter((found) => !isInConfiguration(releases, found));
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
      const { error = [], warning = [] } = Object.groupBy(
        snapshotDiagnostics(releases, release),
        ({ severity }) => severity,
      );
      const first = error[0] ?? warning[0];
      return first ? [{ release, error, warning, first }] : [];
    });
  if (faulty.length === 0) return undefined;

  const named = faulty.slice(0, mostNamed).map(({ release, error, warning, first }) => {
    const { file, line } = first;
    const counts = [
      error.length > 0 && counted(error.length, 'error'),
      warning.length > 0 && counted(warning.length, 'warning'),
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

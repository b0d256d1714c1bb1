import { sortDiagnostics, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { counted } from '../../diagnostics/format.ts';
import { relativePath } from '../../source/files/paths.ts';
import type { Release, Releases } from '../releases.ts';
import { buildDiagnostics } from './diagnose.ts';

/** The summary names this many releases. */
const mostNamed = 3;

/** The faults of the working content. Where that is not published, those of the configuration. */
export function workingDiagnostics({ all, working }: Releases, diagnose = buildDiagnostics): Diagnostic[] {
  const published = all.filter(({ origin }) => origin === 'working');
  if (published.length === 0) return sortDiagnostics(working.diagnostics);
  return sortDiagnostics(published.flatMap(({ content }) => diagnose(content)));
}

/** One line on the faults of releases whose text is past mending, or nothing if they have none. */
export function summaryOfFaults(releases: Release[]): string | undefined {
  const faulty = releases.flatMap((release) => {
    const { error = [], warning = [] } = Object.groupBy(
      buildDiagnostics(release.content),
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

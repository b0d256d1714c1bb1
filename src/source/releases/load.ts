import { UsageError } from '../../diagnostics/failures.ts';
import type { ReleaseSettings } from '../../options/release-schema.ts';
import type { Options } from '../../options/schema.ts';
import { disk } from '../files/disk.ts';
import { isFolder } from '../files/files.ts';
import { generatorsOf } from '../layouts/choose.ts';
import type { LayoutRelease } from '../layouts/layout.ts';
import { loadProject, type LoadSettings, type Project } from '../project.ts';
import { History } from './history.ts';
import type { SourceRelease, SourceReleases } from './release.ts';

interface Context {
  /** What `loadProject` gives for the content folder. */
  first: Project;
  options: Options;
  settings: LoadSettings;
}

/** Reads a project, and each release that its options or its generator name. */
export function loadReleases(folder: string, options: Options, settings: LoadSettings = {}): SourceReleases {
  const context = { first: loadProject(folder, options, settings), options, settings };
  const kept = context.first.layout.releases ?? [];
  const releases = kept.length > 0 ? loadKeptByGenerator(kept, context) : loadConfigured(context);
  if (releases.length === 0) return withoutReleases(context.first);
  return { releases, working: releases.find(({ origin }) => origin === 'working')?.project ?? context.first };
}

function withoutReleases(project: Project): SourceReleases {
  return {
    releases: [{ name: '', label: '', status: 'latest', origin: 'working', mount: '', project }],
    working: project,
  };
}

/** The content folder as it is now, alone. */
export function loadWorkingContent(folder: string, options: Options, settings: LoadSettings = {}): Project {
  const project = loadProject(folder, options, settings);
  const working = project.layout.releases?.find(({ isWorking, isLatest }) => isWorking && !isLatest);
  return working ? loadProject(folder, options, { ...settings, release: working.name }) : project;
}

function loadKeptByGenerator(list: LayoutRelease[], { first, options, settings }: Context): SourceRelease[] {
  const latestAt = list.findIndex(({ isLatest }) => isLatest);
  return list.map(({ name, label, address, noindex, isLatest, isWorking }, index) => {
    const project = isLatest ? first : loadProject(first.folder, options, { ...settings, release: name });
    return {
      name,
      label,
      status: isLatest ? 'latest' : index < latestAt ? 'unreleased' : 'old',
      origin: isWorking ? 'working' : 'folder',
      mount: '',
      address,
      noindex,
      project: { ...project, isSnapshot: !isWorking },
    };
  });
}

function loadConfigured(context: Context): SourceRelease[] {
  const { first, options } = context;
  const wanted = options.releases || [];
  const history = new History(first.folder, first.configFile);
  const list = Array.isArray(wanted) ? wanted : history.releasesOf(wanted, first.diagnostics);
  const latest = list.find(({ unreleased }) => !unreleased);

  return list.flatMap((release): SourceRelease[] => {
    const { name, git, folder = first.folder, unreleased } = release;
    const commit = git === undefined ? undefined : history.commitOf(name, git);
    const mount = release === latest ? '' : `${name}/`;
    const status = release === latest ? 'latest' : unreleased ? 'unreleased' : 'old';
    const origin = commit ? 'git' : release.folder ? 'folder' : 'working';
    const settings = { ...context.settings, base: first.base + mount, site: first.origin };
    if (origin === 'working') {
      const project = mount ? loadProject(folder, options, settings) : first;
      return [
        { name, label: name, status, origin, mount, project: { ...project, diagnostics: first.diagnostics } },
      ];
    }

    const files = commit?.files ?? disk;
    // The tags may reach back to a time before the docs.
    if (!isFolder(files, folder) && !Array.isArray(wanted) && release !== latest) return [];
    const project = loadSnapshot(release, { ...context, settings: { ...settings, files } });
    return [{ name, label: name, status, origin, mount, project: { ...project, commit: commit?.id } }];
  });
}

/** Reads a release that is not the working content, with today's options. */
function loadSnapshot({ name, folder }: ReleaseSettings, { first, options, settings }: Context): Project {
  const { files = disk } = settings;
  const root = folder ?? first.folder;
  // A folder may hold only the pages, without the generator's configuration.
  const from = options.from ?? generatorsOf(files, root)[0] ?? generatorsOf(first.files, first.folder)[0];
  const docsDir = folder ? undefined : options.docsDir;
  try {
    return loadProject(root, { ...options, from, docsDir }, { ...settings, drafts: false, isSnapshot: true });
  } catch (thrown) {
    if (!(thrown instanceof UsageError)) throw thrown;
    const advice = "Name the folder that held its pages with 'folder', or leave the release out.";
    throw new UsageError(
      `option 'releases': release '${name}': ${thrown.message.replace(/\.?$/, '.')} ${advice}`,
    );
  }
}

import type { Project } from '../project.ts';

/** One release of the docs, read. A site without releases has just one, with no name. */
export interface SourceRelease {
  name: string;
  /** What readers see it called. */
  label: string;
  status: 'unreleased' | 'latest' | 'old';
  /** Where its text is: in the content folder as it is now, in another folder, or in git. */
  origin: 'working' | 'folder' | 'git';
  /** The folder of the output that its addresses start from, such as `1.0/`. It is '' for the latest. */
  mount: string;
  /** For a release that its generator keeps, whose mount is '' too: the address that its pages lie below. */
  address?: string;
  noindex?: boolean;
  project: Project;
}

/** A project with all its releases. */
export interface SourceReleases {
  /** Newest first. */
  releases: SourceRelease[];
  /** The content folder as it is now, whether or not it is one of them. */
  working: Project;
}

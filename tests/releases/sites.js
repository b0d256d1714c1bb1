import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { resolveOptions } from '../../src/options/resolve.ts';
import { documentAt } from '../../src/output/releases/documents.ts';
import { Cache } from '../../src/pipeline/cache/cache.ts';
import { Releases } from '../../src/pipeline/releases.ts';
import { fileOfAddress } from '../../src/source/address.ts';
import { loadReleases } from '../../src/source/releases/load.ts';
import { folderOf, writeFiles } from '../support/folder.js';
import { inProcess } from '../support/rendered.js';

export function git(folder, ...args) {
  const author = [
    '-c',
    'user.name=tabtour',
    '-c',
    'user.email=tabtour@example.org',
    '-c',
    'commit.gpgSign=false',
  ];
  return execFileSync('git', [...author, ...args], { cwd: folder, encoding: 'utf8', stdio: 'pipe' });
}

/** A repository with one commit for each tag, which holds just that tag's files. `working` then replaces them. */
export function repositoryOf(tags, working) {
  const folder = folderOf();
  git(folder, 'init');
  const replace = (files) => {
    for (const name of readdirSync(folder))
      if (name !== '.git') rmSync(join(folder, name), { recursive: true });
    if (typeof files === 'function') files(folder);
    else writeFiles(folder, files);
  };
  for (const [tag, files] of Object.entries(tags)) {
    replace(files);
    git(folder, 'add', '--all');
    git(folder, 'commit', '--allow-empty', '--message', tag);
    git(folder, 'update-ref', `refs/tags/${tag}`, 'HEAD');
  }
  if (working) replace(working);
  return folder;
}

export function below(folder, files) {
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
}

/** Reads and renders every release of a project, as a build does but without Astro or workers. */
export async function releasesOf(folder, { base, site, ...options } = {}) {
  const resolved = resolveOptions(options, folder, 'test');
  const jobs = [];
  const pool = { render: (batch, settings) => (jobs.push(...batch), inProcess.render(batch, settings)) };
  const releases = new Releases(
    loadReleases(resolved.content ?? folder, resolved, { base, site }),
    pool,
    new Cache(),
  );
  await releases.renderAll();
  const comparisons = new Cache();
  const documentOf = (address) => documentAt(releases, releases.at(fileOfAddress(address)), comparisons);
  return {
    releases,
    jobs,
    names: releases.all.map(({ name }) => name),
    has: (address) => releases.routes.has(fileOfAddress(address)),
    view: async (address) => (await documentOf(address)).view,
    html: async (address) => (await documentOf(address)).body.html,
  };
}

/** A site whose releases are folders, given newest first. The newest is the working content. */
export function inFolders(byName, options) {
  const names = Object.keys(byName).sort().reverse();
  const files = Object.assign({}, ...names.map((name) => below(name, byName[name])));
  const releases = names.map((name, index) => (index === 0 ? { name } : { name, folder: name }));
  return releasesOf(folderOf(files), { content: names[0], releases, ...options });
}

import { execFileSync } from 'node:child_process';
import { appendFileSync, globSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generate } from './generate.js';
import { measure, megabytesIn, summarise, tabtour } from './measure.js';

const pages = 60;

/** Cold builds of a project with 10 and with 100 tags, each of which changes a twentieth of the pages. */
export async function benchReleases({ scratch, runs }) {
  const rows = {};
  for (const releases of [10, 100]) {
    const project = generateHistory(join(scratch, `releases-${releases}`), releases);
    const results = [];
    for (let run = 0; run < runs; run++) {
      rmSync(join(project, 'dist'), { recursive: true, force: true });
      results.push(await measure([tabtour, 'build', '--no-cache'], { cwd: project }));
    }
    const { seconds, megabytes } = summarise(results);
    rows[`${releases} releases of ${pages} pages`] = {
      s: +seconds.toFixed(1),
      'peak MB': Math.round(megabytes),
      'output MB': Math.round(megabytesIn(join(project, 'dist'))),
    };
  }
  return rows;
}

function generateHistory(project, releases) {
  const content = generate(join(project, 'docs'), { pages, pagesInTour: pages });
  const files = globSync('**/*.md', { cwd: content }).sort();
  const author = [
    '-c',
    'user.name=tabtour',
    '-c',
    'user.email=tabtour@example.org',
    '-c',
    'commit.gpgSign=false',
  ];
  const git = (...args) => execFileSync('git', [...author, ...args], { cwd: project, stdio: 'pipe' });
  const options = { content: 'docs', releases: { tags: 'v*', keep: releases } };
  writeFileSync(join(project, 'tabtour.config.mjs'), `export default ${JSON.stringify(options)};`);
  git('init');
  for (let release = 0; release < releases; release++) {
    for (const file of files.filter((_, index) => index % 20 === release % 20))
      appendFileSync(join(content, file), `\nSince release ${release}, ${file} says this too.\n`);
    git('add', '--all');
    git('commit', '--message', `Release ${release}`);
    git('update-ref', `refs/tags/v1.${release}.0`, 'HEAD');
  }
  return project;
}

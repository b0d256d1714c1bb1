import { appendFileSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { measure, summarise, tabtour } from './measure.js';
import { prepareStarlight } from './starlight.js';

/** First and cold builds, rebuilds after one edit, and `check`, with tabtour and Starlight taking turns. */
export async function benchBuilds({ project, edited, scratch, runs }) {
  const starlight = prepareStarlight(project);
  const results = { first: [], cold: [], rebuild: [], check: [], mdxRebuild: [] };
  const theirResults = { first: [], cold: [], rebuild: [] };
  for (let run = 0; run < runs; run++) {
    // Both commands have Node keep their compiled modules, except in CI. Each run starts with none.
    const [cache, theirModules] = [join(scratch, `cache-${run}`), join(scratch, `their-modules-${run}`)];
    const ours = (...args) =>
      measure([tabtour, ...args], { cwd: scratch, env: { CI: '', TABTOUR_CACHE_DIR: cache } });
    const theirs = () =>
      measure([starlight.command, 'build'], {
        cwd: starlight.root,
        env: { CI: '', NODE_COMPILE_CACHE: theirModules },
      });
    const forgetSite = () => {
      starlight.clearCaches();
      rmSync(join(scratch, 'dist'), { recursive: true, force: true });
      for (const name of existsSync(cache) ? readdirSync(cache) : [])
        if (name !== 'modules') rmSync(join(cache, name), { recursive: true });
    };
    for (const kind of ['first', 'cold']) {
      forgetSite();
      results[kind].push(await ours('build', project.root));
      theirResults[kind].push(await theirs());
    }
    for (const file of [edited.file, starlight.files.get(edited.file)])
      appendFileSync(file, `\n\nEdit ${run}.\n`);
    results.rebuild.push(await ours('build', project.root));
    theirResults.rebuild.push(await theirs());
    results.check.push(await ours('check', project.root));

    // The same rebuild, in a site with a page that has JavaScript to run.
    const mdxPage = join(dirname(edited.file), 'bench-page.mdx');
    writeFileSync(mdxPage, '---\ntitle: MDX\n---\n\nOne and one are {1 + 1}.\n');
    await ours('build', project.root);
    appendFileSync(edited.file, `\n\nAnother edit ${run}.\n`);
    results.mdxRebuild.push(await ours('build', project.root));
    rmSync(mdxPage);
  }

  const row = (own, other) => {
    const [a, b] = [summarise(own), summarise(other)];
    return {
      'tabtour s': +a.seconds.toFixed(2),
      'Starlight s': +b.seconds.toFixed(2),
      ratio: +(a.seconds / b.seconds).toFixed(2),
      'CPU ratio': +(a.cpuSeconds / b.cpuSeconds).toFixed(2),
      'tabtour MB': Math.round(a.megabytes),
      'Starlight MB': Math.round(b.megabytes),
    };
  };
  return {
    'first build on a machine': row(results.first, theirResults.first),
    'cold build': row(results.cold, theirResults.cold),
    'rebuild after one edit': row(results.rebuild, theirResults.rebuild),
    'the same, with an MDX page': row(results.mdxRebuild, theirResults.rebuild),
    'check, against a cold build': row(results.check, theirResults.cold),
  };
}

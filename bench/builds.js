import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { measure, summarise, tabtour } from './measure.js';
import { prepareStarlight } from './starlight.js';

const mdxPage = '---\ntitle: MDX\n---\n\nOne and one are {1 + 1}.\n';
const withPlugin = ({ cachePlugins }) =>
  `export default { markdown: { remarkPlugins: [() => () => {}] }, cachePlugins: ${cachePlugins} };`;

/** Cold builds, rebuilds after one edit, and `check`, with tabtour and Starlight taking turns. */
export async function benchBuilds({ project, edited, scratch, runs }) {
  const starlight = prepareStarlight(project);
  const results = {
    cold: [],
    rebuild: [],
    check: [],
    mdxRebuild: [],
    pluginRebuild: [],
    cachedPluginRebuild: [],
    theirCold: [],
    theirRebuild: [],
  };
  for (let run = 0; run < runs; run++) {
    // Each cold build starts with an empty cache folder, and pays for filling it.
    const cache = mkdtempSync(join(scratch, 'cache-'));
    const ours = (...args) =>
      measure([tabtour, ...args], { cwd: scratch, env: { TABTOUR_CACHE_DIR: cache } });
    // Astro's command has Node keep its compiled modules too, in the temporary folder.
    const theirs = () =>
      measure([starlight.command, 'build'], { cwd: starlight.root, env: { TMPDIR: cache } });
    // Neither pays for deleting an earlier run's output.
    starlight.clearCaches();
    rmSync(join(scratch, 'dist'), { recursive: true, force: true });
    results.cold.push(await ours('build', project.root));
    results.theirCold.push(await theirs());
    for (const file of [edited.file, starlight.files.get(edited.file)])
      appendFileSync(file, `\n\nEdit ${run}.\n`);
    results.rebuild.push(await ours('build', project.root));
    results.theirRebuild.push(await theirs());
    results.check.push(await ours('check', project.root));

    /** The same rebuild, in a site that has one more file. */
    const rebuildWith = async (file, text) => {
      writeFileSync(file, text);
      await ours('build', project.root);
      appendFileSync(edited.file, `\n\nAnother edit ${run}.\n`);
      const result = await ours('build', project.root);
      rmSync(file);
      return result;
    };
    const config = join(scratch, 'tabtour.config.mjs');
    results.mdxRebuild.push(await rebuildWith(join(dirname(edited.file), 'bench-page.mdx'), mdxPage));
    results.pluginRebuild.push(await rebuildWith(config, withPlugin({ cachePlugins: false })));
    results.cachedPluginRebuild.push(await rebuildWith(config, withPlugin({ cachePlugins: true })));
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
    'cold build': row(results.cold, results.theirCold),
    'rebuild after one edit': row(results.rebuild, results.theirRebuild),
    'the same, with an MDX page': row(results.mdxRebuild, results.theirRebuild),
    'the same, with a plugin': row(results.pluginRebuild, results.theirRebuild),
    'the same, with a plugin and cachePlugins': row(results.cachedPluginRebuild, results.theirRebuild),
    'check, against a cold build': row(results.check, results.theirCold),
  };
}

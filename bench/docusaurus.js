import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { install } from './install.js';
import { measure, summarise, tabtour } from './measure.js';

const packages = [
  ...['core', 'preset-classic', 'faster'].map((name) => `@docusaurus/${name}@3.10`),
  'react@19',
  'react-dom@19',
];

/** Cold builds of a Docusaurus project, by tabtour and by Docusaurus with its Faster bundler, taking turns. */
export async function benchDocusaurus({ project, scratch, runs }) {
  const { root, command } = install(packages, 'node_modules/@docusaurus/core/bin/docusaurus.mjs');
  const site = join(root, 'site');
  const [ours, theirs] = [[], []];
  for (let run = 0; run < runs; run++) {
    for (const made of [site, join(root, 'node_modules/.cache'), join(scratch, 'dist')])
      rmSync(made, { recursive: true, force: true });
    cpSync(project.folder, site, { recursive: true });
    writeFileSync(join(site, 'bench.config.js'), lenientConfig(site));
    const env = { TABTOUR_CACHE_DIR: mkdtempSync(join(scratch, 'cache-')) };
    ours.push(await measure([tabtour, 'build', project.folder], { cwd: scratch, env }));
    theirs.push(await measure([command, 'build', '--config', 'bench.config.js'], { cwd: site }));
  }
  const [a, b] = [summarise(ours), summarise(theirs)];
  return {
    'cold build': {
      'tabtour s': +a.seconds.toFixed(1),
      'Docusaurus s': +b.seconds.toFixed(1),
      ratio: +(a.seconds / b.seconds).toFixed(2),
      'CPU ratio': +(a.cpuSeconds / b.cpuSeconds).toFixed(2),
      'tabtour MB': Math.round(a.megabytes),
      'Docusaurus MB': Math.round(b.megabytes),
    },
  };
}

/** The project's configuration without its further plugins, and with broken links as warnings, as they are in tabtour. */
function lenientConfig(site) {
  const own = readdirSync(site).find((name) => name.startsWith('docusaurus.config.'));
  return `
    import own from './${own}';
    export default {
      ...own,
      plugins: [],
      future: { ...own.future, faster: true },
      onBrokenLinks: 'warn',
      onBrokenAnchors: 'warn',
      markdown: { ...own.markdown, hooks: { onBrokenMarkdownLinks: 'warn', onBrokenMarkdownImages: 'warn' } },
    };`;
}

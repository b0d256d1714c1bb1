import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { openProject } from '../src/cli/open.ts';
import { benchBuilds } from './builds.js';
import { benchDev } from './dev.js';
import { benchDocusaurus } from './docusaurus.js';
import { benchEditor } from './editor.js';
import { generate } from './generate.js';
import { benchReleases } from './releases.js';
import { benchScale } from './scale.js';

const parts = {
  builds: benchBuilds,
  dev: benchDev,
  scale: benchScale,
  releases: benchReleases,
  editor: benchEditor,
  docusaurus: benchDocusaurus,
};
/** `docusaurus` needs a Docusaurus project as `dir`. */
const usualParts = Object.keys(parts).filter((name) => name !== 'docusaurus');
const usage = `Usage: npm run bench -- [dir] [--only TEXT] [--runs N] [--part ${Object.keys(parts).join('|')}]...

  dir     The pages to measure, which are copied first (default: 385 generated pages)
  --only  Keep only the pages whose address holds this text
  --runs  How many runs each median is taken over (default: 3)
  --part  What to measure (default: all but docusaurus, for which dir must be a Docusaurus project)`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: '' },
    runs: { type: 'string', default: '3' },
    part: { type: 'string', multiple: true, default: usualParts },
    help: { type: 'boolean' },
  },
});
const runs = Number(values.runs);
if (values.help || !(runs >= 1) || !values.part.every((name) => name in parts)) {
  console.log(usage);
  process.exit(values.help ? 0 : 2);
}

execFileSync(process.execPath, [join(import.meta.dirname, '../scripts/build-package.js')]);

const scratch = mkdtempSync(join(tmpdir(), 'tabtour-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

const content = join(scratch, 'content');
if (positionals[0]) {
  cpSync(resolve(process.env.INIT_CWD ?? '', positionals[0]), content, { recursive: true });
  // The original may be read-only, and the copy is edited.
  execFileSync('chmod', ['-R', 'u+w', content]);
} else generate(content, { pages: 385 });
for (const page of (await openProject({ dir: content })).pages)
  if (!page.address.includes(values.only)) rmSync(page.file);

const project = await openProject({ dir: content });
// The page that is edited is an original of middling length.
const originals = project.pages.filter((page) => !page.locale).sort((a, b) => a.text.length - b.text.length);
const edited = originals[Math.floor(originals.length / 2)];

console.log(
  `${project.pages.length} pages; ${availableParallelism()} cores of ${cpus()[0]?.model}; Node ${process.version}; medians of ${runs}`,
);
for (const name of values.part) console.table(await parts[name]({ project, edited, scratch, runs }));

import { execFile, spawnSync } from 'node:child_process';
import { promisify } from 'node:util';
import { folderOf, readFiles } from '../support/folder.js';

const isMissing = spawnSync('sh', ['-c', 'command -v jekyll']).status !== 0;

/** Skips a test where Jekyll is missing. In CI it runs, and fails. */
export function needJekyll({ skip }) {
  skip(isMissing && !process.env.CI, 'Jekyll was not found. Install jekyll and ruby-jekyll-redirect-from.');
}

/** Builds `files` with the real Jekyll, and gives what it wrote, by path. */
export async function builtByJekyll(files) {
  const destination = folderOf();
  await promisify(execFile)(
    'jekyll',
    ['build', '--quiet', '--disable-disk-cache', '--destination', destination],
    {
      cwd: folderOf(files),
      env: { ...process.env, TZ: 'UTC', LC_ALL: 'C.UTF-8', JEKYLL_ENV: 'production' },
    },
  );
  return readFiles(destination);
}

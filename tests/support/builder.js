import { join } from 'node:path';
import { folderOf } from './folder.js';
import { warmTabtour } from './warm-command.js';

/** Runs `tabtour build content` with `flags`, which must succeed. */
export async function build(flags, settings) {
  const { status, output } = await warmTabtour(['build', 'content', ...flags], settings);
  if (status !== 0) throw new Error(`the build failed:\n${output}`);
}

/** Builds `files` as the folder `content`, into `dist` beside it. */
export async function buildSite(files, flags = []) {
  const cwd = folderOf(
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`content/${path}`, text])),
  );
  await build(flags, { cwd });
  return { cwd, content: join(cwd, 'content'), out: join(cwd, 'dist') };
}

import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { UsageError } from '../../../diagnostics/failures.ts';

/** A git repository, which is only ever read. No shell runs, so a name is only ever an argument. */
export class Repository {
  /** The real path of its working folder. */
  readonly root: string;

  /** Finds the repository that a folder lies in. */
  constructor(folder: string) {
    const { output, failure } = runGit(folder, ['rev-parse', '--show-cdup']);
    if (failure !== undefined)
      throw new UsageError(
        `releases are read from git, but git cannot read ${folder}: ${failure}\n` +
          'Build from a clone of the repository, or keep each release in a folder.',
      );
    this.root = resolve(folder, output.toString().trim());
  }

  /** `.git`, which all the working folders of a clone share. */
  get gitFolder(): string {
    return resolve(this.root, this.run(['rev-parse', '--git-common-dir']).toString().trim());
  }

  get isShallow(): boolean {
    return this.run(['rev-parse', '--is-shallow-repository']).toString().trim() === 'true';
  }

  tags(pattern = '*'): string[] {
    const listed = this.run(['tag', '--list', '--no-column', '--', pattern]);
    return listed.toString().split('\n').filter(Boolean);
  }

  /** The id of the top folder of a tag, a branch or a commit. A clone has most branches only as `origin/name`. */
  treeOf(name: string): string | undefined {
    for (const candidate of [name, `refs/remotes/origin/${name}`]) {
      const { output, failure } = runGit(this.root, [
        'rev-parse',
        '--verify',
        '--end-of-options',
        `${candidate}^{tree}`,
      ]);
      if (failure === undefined) return output.toString().trim();
    }
    return undefined;
  }

  run(args: string[], input?: string): Buffer {
    const { output, failure } = runGit(this.root, args, input);
    if (failure !== undefined) throw new UsageError(`git ${args[0]} failed in ${this.root}: ${failure}`);
    return output;
  }
}

function runGit(folder: string, args: string[], input?: string): { output: Buffer; failure?: string } {
  const { error, status, stdout, stderr } = spawnSync('git', args, {
    cwd: folder,
    input,
    maxBuffer: Infinity,
  });
  if (error)
    throw new UsageError(
      `releases are read with git, which could not be started (${error.message}). Install git, or keep each release in a folder.`,
    );
  return {
    output: stdout,
    failure:
      status === 0
        ? undefined
        : stderr
            .toString()
            .trim()
            .replace(/^fatal: /, ''),
  };
}

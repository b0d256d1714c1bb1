/** Where the command was called. Astro runs in a scratch folder, so `process.cwd()` does not stay this. */
export const workingFolder = process.cwd();

/** Goes back there for a while, since a configuration may read files from it. */
export async function inWorkingFolder<Result>(work: () => Promise<Result>): Promise<Result> {
  const current = process.cwd();
  process.chdir(workingFolder);
  try {
    return await work();
  } finally {
    process.chdir(current);
  }
}

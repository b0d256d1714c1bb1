/** Where the command was called. Astro runs in a scratch folder, so `process.cwd()` does not stay this. */
export const workingFolder = process.cwd();

import nativePath from 'node:path';

/** Whether a path is a folder itself or lies below it. Both are taken as written, without following links. */
export function isWithin(folder: string, path: string, system = nativePath): boolean {
  const steps = relativePath(folder, path, system);
  // On Windows, the way to another drive is an absolute path.
  return steps !== '..' && !steps.startsWith('../') && !system.isAbsolute(steps);
}

/** The way from a folder to a path, with forward slashes on every system. */
export function relativePath(folder: string, path: string, system = nativePath): string {
  return system.relative(folder, path).replaceAll(system.sep, '/');
}

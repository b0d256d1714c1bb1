interface Renaming {
  pathOf: (path: string) => string;
  ownPathOf: (path: string) => string;
}

/** A layout's `pathOf`, and the way back, for the settings that go by a file's own path. */
export function createRenaming(rename: (path: string) => string): Renaming {
  const ownPaths = new Map<string, string>();
  return {
    pathOf: (path) => {
      const renamed = rename(path);
      if (renamed !== path) ownPaths.set(renamed, path);
      return renamed;
    },
    ownPathOf: (path) => ownPaths.get(path) ?? path,
  };
}

/** What a page may ask of the build. docs/limits.md states each. */
export const limits = {
  pageBytes: 2 * 1024 * 1024,
  includeDepth: 16,
  /** Pieces of text, tags and loop turns that Liquid may run for one page. */
  liquidSteps: 200_000,
  /** Characters and list items that Liquid's ranges and filters may create for one page. */
  liquidMemory: 10_000_000,
  yamlAliases: 100,
} as const;

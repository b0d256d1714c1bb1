/** How one kind of content folder, plain or Jekyll's, turns files into addresses. */
export interface Layout {
  kind: 'plain' | 'jekyll';
  /** Whether to read a file, or enter a folder. */
  wanted(path: string): boolean;
  /** The front matter that a page has unless it says otherwise. */
  defaults(path: string): Record<string, unknown>;
  /** The Jekyll collection that a file belongs to. */
  collection(path: string): string | undefined;
  /** A page's address, not yet checked for safety. Nothing, if the page is not published. */
  pageAddress(path: string, data: Record<string, unknown>): string | undefined;
  /** The address of an image or other static file. */
  fileAddress(path: string): string;
  /** The folder that `{% include %}` reads, from the content folder. */
  includes: string;
}

/** Names that neither kind of folder publishes: hidden files, drafts and editors' backups. */
export function isPrivateName(name: string): boolean {
  return /^[._#~]|~$|^tabtour\.config\./.test(name);
}

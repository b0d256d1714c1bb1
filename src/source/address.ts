/**
 * An address is a page's place in the site, such as `/tour/a b.html` or `/guide/`: from the site's own root,
 * without the base, and not percent-encoded.
 */

/** What no file may be called on Windows. There, `a:b.html` would be written into a hidden stream of the file `a`. */
const forbiddenOnWindows = /[<>:"|?*]|[. ]\/|\/(?:con|prn|aux|nul|com\d|lpt\d)(?:[./]|$)/i;

/** Tidies an address from front matter, or gives nothing if it could not be a file in the output. */
export function cleanAddress(written: string, platform = process.platform): string | undefined {
  const address = `/${decodePath(written)}`.replace(/\/+/g, '/').normalize('NFC');
  const unsafe =
    /^[a-z][a-z\d+.-]*:\/\//i.test(written) ||
    /[\\\p{Cc}]/u.test(address) ||
    address.split('/').some((part) => part === '..' || Buffer.byteLength(part) > 240);
  const tidied = address.replace(/\/\.(?=\/|$)/g, '') || '/';
  return unsafe || (platform === 'win32' && forbiddenOnWindows.test(tidied)) ? undefined : tidied;
}

/** The file that serves a page's address, from the output folder. Two addresses with one file are the same. */
export function fileOfAddress(address: string): string {
  if (address.endsWith('/')) return `${address.slice(1)}index.html`;
  return address.slice(1) + (/\.html?$/.test(address) ? '' : '.html');
}

export function encodePath(path: string): string {
  // Brackets are encoded so that the result can stand in a Markdown link.
  return encodeURI(path.toWellFormed()).replace(
    /[#?()']/g,
    (c) => `%${c.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

export function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

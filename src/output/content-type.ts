import { lookup } from 'mrmime';

/** A redirect from an old site's `/a.php` is a page of that name. */
const serverPage = /\.(?:php|aspx?|jsp|cgi)$/i;

/** The Content-Type of a file of the site. */
export function contentTypeOf(path: string): string {
  const type = serverPage.test(path) ? 'text/html' : (lookup(path) ?? 'application/octet-stream');
  return type.startsWith('text/') ? `${type}; charset=utf-8` : type;
}

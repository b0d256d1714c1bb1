import { namesNoFile, replaceUrls } from '../../plugins/addresses/css-urls.ts';
import { replaceSources } from '../../plugins/addresses/srcset.ts';
import { readText } from './decode.ts';
import { isHtml } from './file-types.ts';
import type { Files } from './files.ts';
import type { FoundFile } from './scan.ts';

/** It also finds `image.src = 'a.png'` in a script, which parsing the HTML would not. */
const attribute =
  /\b(src|href|poster|data|(?:image)?srcset)\s*=\s*(?:"([^"<>]*)"|'([^'<>]*)'|([^"'\s<>]+))/gi;
/** In HTML, as much as can be told to be CSS with an address. */
const cssInHtml = /(?:\burl\(|image-set\(|@import)[^;{}<>]*/gi;

/** The addresses of the site's own that a finished HTML file or a stylesheet uses, without query or fragment. */
export function referencesIn(files: Files, { path, file }: FoundFile): string[] {
  const urls: string[] = [];
  const note = (url: string): string => {
    if (!namesNoFile.test(url.trim())) urls.push(url.trim().replace(/[?#].*/s, ''));
    return url;
  };
  if (/\.css$/i.test(path)) replaceUrls(textOf(files, file), note);
  if (!isHtml(path)) return urls;

  const html = textOf(files, file).replaceAll('&amp;', '&');
  for (const [, name = '', ...values] of html.matchAll(attribute)) {
    if (/srcset/i.test(name)) replaceSources(values.join(''), note);
    else note(values.join(''));
  }
  for (const [css] of html.replaceAll('&quot;', '"').matchAll(cssInHtml)) replaceUrls(css, note);
  return urls;
}

/** Such a file may be larger than a page, or in an old encoding, and its addresses are still worth finding. */
function textOf(files: Files, file: string): string {
  const { text, fault } = readText(files, file);
  return fault && fault.code !== 'unreadable' ? files.read(file).toString() : text;
}

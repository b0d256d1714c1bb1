import { dirname, posix, resolve } from 'node:path';
import { decodePath, encodePath, fileOfAddress } from '../address.ts';
import { withoutExtension } from '../files/file-types.ts';
import { relativePath } from '../files/paths.ts';
import type { Project } from '../project.ts';
import { replaceInProse } from './code-map.ts';
import type { Preprocessor, SnippetReader } from './reader.ts';

/** An address in a link, an image, a link's definition or an attribute. Each is cut before its query or fragment. */
const addresses = new RegExp(
  [
    String.raw`(?<=\]\(\s*<|^[ >]*\[[^\]^][^\]]*\]:\s*<)[^<>#?]+`,
    String.raw`(?<=\]\( ?|^[ >]*\[[^\]^][^\]]*\]: ?)(?:[^\s()<>#?]|\([^\s()]*\))+`,
    String.raw`(?<=\b(?:src|href|poster|data)=["'])[^"'<>#?]+`,
    String.raw`(?<=\bsrcset=["'](?:[^"']*,\s*)?)[^\s,"'<>#?]+`,
  ].join('|'),
  'gi',
);

const media = /\.(?:png|jpe?g|gif|svg|webp|avif|mp4|webm|mp3|ogg|pdf)$/i;

/**
 * A relative address in an included file starts from the page that includes it. Where nothing lies there, this
 * leads it to what lies beside the included file.
 */
export const includedLinks: Preprocessor = {
  applies: (text, page) => text !== page.text.slice(page.bodyOffset),
  run: (lines, reader) =>
    replaceInProse(
      lines,
      addresses,
      ({ 0: url, index }, line) => rebase(url, line.locate(index + 1).file, reader),
      reader,
    ),
};

function rebase(url: string, writtenIn: string, reader: SnippetReader): string | undefined {
  const { page } = reader;
  if (writtenIn === page.file || /^(?:[a-z][a-z\d+.-]*:|\/)/i.test(url)) return undefined;
  const path = decodePath(url);
  const startsFromItsFile = reader.modules.has(writtenIn) && posix.extname(path) !== '';
  const isBesidePage = leadsFromPage(path, reader);
  if (isBesidePage && !startsFromItsFile) return undefined;
  const file = resolve(dirname(writtenIn), path);
  const { root } = reader.project;
  const missing = startsFromItsFile && !isBesidePage ? relativePath(root, file) : undefined;
  const target = pathInProject(file, reader.project) ?? publish(file, reader) ?? missing;
  return target && encodePath(`./${relativePath(resolve(root, page.path, '..'), resolve(root, target))}`);
}

/** Whether a relative path names something from the page's file or from its address. */
function leadsFromPage(path: string, { project, page }: SnippetReader): boolean {
  if (pathInProject(resolve(dirname(page.file), path), project) !== undefined) return true;
  const address = posix.join(page.address.replace(/[^/]*$/, ''), path);
  return [address, `${address}/`].some((each) => indexOf(project).addresses.has(fileOfAddress(each)));
}

/** The path from the content folder of the page or static file that a link to `file` means. */
function pathInProject(file: string, project: Project): string | undefined {
  const { paths } = indexOf(project);
  return paths.get(file) ?? paths.get(file.replace(/\.html$/, ''));
}

interface Index {
  /** By absolute path. A page is also there without its extension, and a folder's first page by its folder. */
  paths: Map<string, string>;
  addresses: Set<string>;
}

const indexes = new WeakMap<Project, Index>();

function indexOf(project: Project): Index {
  let index = indexes.get(project);
  if (index) return index;
  const all = [...project.pages, ...project.staticFiles.values()];
  index = { paths: new Map(), addresses: new Set(all.map(({ address }) => fileOfAddress(address))) };
  for (const { file, path, isIndex } of project.pages) {
    index.paths.set(withoutExtension(file), path);
    if (isIndex) index.paths.set(dirname(file), path);
  }
  for (const { file, path } of all) index.paths.set(file, path);
  indexes.set(project, index);
  return index;
}

/** Includes lie in folders that are not read, such as `_includes`, or outside the content. Their images join the site. */
function publish(written: string, reader: SnippetReader): string | undefined {
  const { root, folder, layout, staticFiles } = reader.project;
  const file = media.test(written) ? reader.find(written) : undefined;
  const path = relativePath(root, written);
  // Any other file that the project lacks has been left out on purpose.
  const isUnread = path.startsWith('../') || (/(?:^|\/)_[^/]*\//.test(path) && !layout.excludes?.(path));
  if (!file || !isUnread) return undefined;
  const address = `/_included/${relativePath(folder, written).replaceAll('../', '_/')}`;
  staticFiles.set(path, { path, file, address });
  return path;
}

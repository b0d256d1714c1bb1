import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { PassThrough } from 'node:stream';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  createConnection,
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { openFolder } from '../../src/cli/open.ts';
import { serve } from '../../src/editor/server.ts';
import { folderOf } from '../support/folder.js';
import { inProcess } from '../support/rendered.js';

/** Marks the cursor in a test's text. */
const cursorMark = '‸';

export const config = (options = {}) => ({
  'tabtour.config.mjs': `export default ${JSON.stringify(options)};`,
});

/** An editor that has a folder of `files` open, with the server in this process. */
export function editorOn(files, { dir, snippets = false } = {}) {
  const root = typeof files === 'string' ? files : folderOf(files);
  const [up, down] = [new PassThrough(), new PassThrough()];
  serve(createConnection(new StreamMessageReader(up), new StreamMessageWriter(down)), {
    workingFolder: root,
    renderer: inProcess,
    dir: dir && join(root, dir),
    open: (folder) => openFolder({ dir: folder ?? join(root, 'src/content/tour') }),
  });
  return connect(root, down, up, snippets);
}

/** An editor at the other end of a server's streams. */
export async function connect(root, input, output, snippets = false) {
  const client = createMessageConnection(new StreamMessageReader(input), new StreamMessageWriter(output));
  const uriOf = (path) => pathToFileURL(join(root, path)).href;
  const pathOf = (uri) => relative(root, fileURLToPath(uri));
  const documents = new Map();
  const published = new Map();
  const messages = [];
  client.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) =>
    published.set(pathOf(uri), diagnostics),
  );
  client.onNotification('window/showMessage', ({ message }) => messages.push(message));
  client.listen();
  const capabilities = { textDocument: { completion: { completionItem: { snippetSupport: snippets } } } };
  await client.sendRequest('initialize', { processId: null, rootUri: uriOf(''), capabilities });

  let isRunning = true;
  const shutDown = async () => {
    if (isRunning) await client.sendRequest('shutdown');
    isRunning = false;
  };
  onTestFinished(shutDown);

  const saved = (path) => (existsSync(join(root, path)) ? readFileSync(join(root, path), 'utf8') : '');
  const documentOf = (path) => documents.get(path) ?? TextDocument.create(uriOf(path), '', 0, saved(path));
  const ask = (method, path, params) =>
    client.sendRequest(`textDocument/${method}`, { textDocument: { uri: uriOf(path) }, ...params });
  /** The server answers in order, so an answer shows that all earlier work is done. */
  const settle = () => ask('foldingRange', 'none.txt');

  /** Opens a file, or replaces its text. It gives the cursor's position. */
  async function type(path, marked = saved(path)) {
    const text = marked.replace(cursorMark, '');
    const version = (documents.get(path)?.version ?? 0) + 1;
    const textDocument = { uri: uriOf(path), version };
    documents.set(path, TextDocument.create(uriOf(path), 'markdown', version, text));
    if (version > 1)
      await client.sendNotification('textDocument/didChange', { textDocument, contentChanges: [{ text }] });
    else
      await client.sendNotification('textDocument/didOpen', {
        textDocument: { ...textDocument, languageId: 'markdown', text },
      });
    await settle();
    return documentOf(path).positionAt(Math.max(0, marked.indexOf(cursorMark)));
  }

  const edited = (path, edits) => TextDocument.applyEdits(documentOf(path), edits);

  return {
    root,
    client,
    messages,
    published,
    ask,
    type,
    shutDown,
    async close(path) {
      documents.delete(path);
      await client.sendNotification('textDocument/didClose', { textDocument: { uri: uriOf(path) } });
      await settle();
    },
    /** Has the server look at the disk now, as it does when any file is saved. */
    async save(path) {
      await client.sendNotification('textDocument/didSave', { textDocument: { uri: uriOf(path) } });
      await settle();
    },
    codes: (path) => published.get(path)?.map(({ code }) => code),
    underlined: (path) => published.get(path).map(({ range }) => documentOf(path).getText(range)),

    /** The text after each action on offer, by its title. With no cursor marked, those of the whole file. */
    async actions(path, marked, only) {
      const start = await type(path, marked);
      const end = marked.includes(cursorMark) ? start : documentOf(path).positionAt(Infinity);
      const actions = await ask('codeAction', path, {
        range: { start, end },
        context: { diagnostics: [], only },
      });
      return Object.fromEntries(
        actions.map(({ title, edit }) => [title, edited(path, edit.changes[uriOf(path)])]),
      );
    },
    /** The text after each completion on offer, by its label. */
    async completions(path, marked) {
      const items = await ask('completion', path, { position: await type(path, marked) });
      return new Map(items?.map(({ label, textEdit }) => [label, edited(path, [textEdit])]));
    },
    /** As `path:line`. */
    async definition(path, marked) {
      const location = await ask('definition', path, { position: await type(path, marked) });
      return location && `${pathOf(location.uri)}:${location.range.start.line + 1}`;
    },
    /** The text of each file that a move would change, by its path before the move. */
    async rename(from, to) {
      const files = [{ oldUri: uriOf(from), newUri: uriOf(to) }];
      const changes = Object.entries(
        (await client.sendRequest('workspace/willRenameFiles', { files }))?.changes ?? {},
      );
      return Object.fromEntries(changes.map(([uri, edits]) => [pathOf(uri), edited(pathOf(uri), edits)]));
    },
  };
}

/** A page with a title, and these lines below it. */
export const page = (...lines) => ['# Jam', '', ...lines, ''].join('\n');

export const tab = (label, ...lines) => [`{% tab '${label}' %}`, ...lines, '{% endtab %}'];

export const scalaGroup = (...lines) => [
  '{% tabs jar class=tabs-scala-version %}',
  ...lines,
  '{% endtabs %}',
];
